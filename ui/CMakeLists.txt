zigen_sources(sources .)
add_library(zigen-ui STATIC ${sources})
zigen_unite(zigen-ui ${sources})
zigen_cold(zigen-ui)
# The command line links this alone.
set_source_files_properties(base/picture_decoder.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_target_properties(zigen-ui PROPERTIES AUTOMOC ON)
target_link_libraries(zigen-ui PUBLIC zigen-core Qt6::Widgets PRIVATE Qt6::Svg)
target_precompile_headers(zigen-ui PRIVATE <QtWidgets> <future> <set> <span>)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(zigen-ui icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})

file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(zigen-ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})
