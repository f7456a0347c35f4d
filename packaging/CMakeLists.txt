include(GNUInstallDirs)
set(id org.zigen.Zigen)
set(data ${CMAKE_INSTALL_DATADIR})

add_custom_command(OUTPUT zigen.1.gz zigen-cli.1.gz
    COMMAND ${CMAKE_COMMAND} -DCLI=$<TARGET_FILE:zigen-cli> -DSOURCE=${CMAKE_CURRENT_SOURCE_DIR}
            -P ${CMAKE_CURRENT_SOURCE_DIR}/man_pages.cmake
    DEPENDS zigen-cli man_pages.cmake zigen.1 zigen-cli.1.in
    VERBATIM)
add_custom_target(man-pages ALL DEPENDS zigen.1.gz zigen-cli.1.gz)

# The programs look for the character data in ../share/zigen, so the prefix may be moved.
install(TARGETS zigen zigen-cli RUNTIME DESTINATION bin)
install(FILES ${CMAKE_BINARY_DIR}/share/zigen/han.db ${CMAKE_BINARY_DIR}/share/zigen/unicode-licence.txt
    DESTINATION share/zigen OPTIONAL)
install(FILES ${id}.desktop DESTINATION ${data}/applications)
install(FILES ${id}.metainfo.xml DESTINATION ${data}/metainfo)
install(FILES ${id}.xml DESTINATION ${data}/mime/packages)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/zigen.svg RENAME ${id}.svg
    DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/zigen.1.gz ${CMAKE_CURRENT_BINARY_DIR}/zigen-cli.1.gz
    DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES copyright ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${data}/doc/zigen)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${data}/doc/zigen)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME zigen)
set(CPACK_PACKAGE_CONTACT "The Zigen project <zigen@example.org>" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "font editor for CJK type designers")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Draw a radical once, compose characters from it, and export a hinted
TrueType font in which the radicals stay shared.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION fonts)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded or run, and so is not seen among the linked libraries.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-image-formats-plugins, qt6-translations-l10n, potrace, python3-fonttools")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS fonts-hanazono)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-noto-cjk, fonts-droid-fallback, qt6-image-formats-plugins")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
include(CPack)
