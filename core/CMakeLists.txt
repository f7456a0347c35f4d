zigen_sources(sources .)
zigen_sources(format_sources exchange/formats)
list(FILTER sources EXCLUDE REGEX "/exchange/formats/")
add_library(zigen-core STATIC ${sources})
zigen_unite(zigen-core ${sources})
target_link_libraries(zigen-core
    PUBLIC Qt6::Core
    PRIVATE Freetype::Freetype SQLite::SQLite3 PNG::PNG PkgConfig::HarfBuzz PkgConfig::Clipper
            PkgConfig::Woff PkgConfig::Zip Eigen3::Eigen Fontconfig::Fontconfig)
target_precompile_headers(zigen-core PRIVATE
    <QCoreApplication> <QHash> <QStringList> <algorithm> <cmath> <functional> <map> <memory> <mutex>
    <set> <span> <vector>)

# Nothing calls the files in which formats register themselves, so the linker would leave them in an
# archive. Each program is given them as objects.
add_library(zigen-formats OBJECT ${format_sources})
zigen_unite(zigen-formats ${format_sources})
target_link_libraries(zigen-formats PRIVATE Qt6::Core)
target_link_libraries(zigen-core INTERFACE $<TARGET_OBJECTS:zigen-formats>)
add_dependencies(zigen-core zigen-formats)

find_program(LRELEASE lrelease HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} NO_DEFAULT_PATH REQUIRED)
file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
foreach(catalogue ${catalogues})
    get_filename_component(name ${catalogue} NAME_WE)
    list(APPEND compiled ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
    add_custom_command(OUTPUT ${name}.qm DEPENDS ${catalogue}
        COMMAND ${LRELEASE} -silent ${catalogue} -qm ${name}.qm VERBATIM)
endforeach()
qt_add_resources(zigen-core translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

file(GLOB data CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/analysis/*.json
    ${PROJECT_SOURCE_DIR}/resources/features/*.py)
qt_add_resources(zigen-core analysis PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${data})
