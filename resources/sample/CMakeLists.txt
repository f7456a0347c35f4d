# The sample project is cut from an installed font, so that no font is kept in the repository.
set(ZIGEN_SAMPLE_FONT /usr/share/fonts/truetype/droid/DroidSansFallbackFull.ttf
    CACHE FILEPATH "The freely licensed font that the sample project is made from")
set(ZIGEN_SAMPLE_NOTICE /usr/share/doc/fonts-droid-fallback/copyright
    CACHE FILEPATH "That font's copyright notice and licence")
set(folder ${CMAKE_BINARY_DIR}/sample)

# It depends on nothing, so a rebuild never replaces a sample that has been edited.
add_custom_command(OUTPUT ${folder}/sample.zigen
    COMMAND ${CMAKE_COMMAND} -E make_directory ${folder}
    COMMAND ${CMAKE_COMMAND} -DFONT=${ZIGEN_SAMPLE_FONT} -DNOTICE=${ZIGEN_SAMPLE_NOTICE}
            -DOUT=${folder}/NOTICE -P ${CMAKE_CURRENT_SOURCE_DIR}/notice.cmake
    COMMAND zigen-cli import ${ZIGEN_SAMPLE_FONT} ${folder}/sample.zigen
            --chars ${CMAKE_CURRENT_SOURCE_DIR}/characters.txt
    COMMAND zigen-cli factor ${folder}/sample.zigen --anew
    VERBATIM)
add_custom_target(sample DEPENDS ${folder}/sample.zigen)
add_dependencies(sample han-data)
