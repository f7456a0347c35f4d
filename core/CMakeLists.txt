zigen_sources(sources .)
add_library(zigen-core STATIC ${sources})
target_link_libraries(zigen-core
    PUBLIC Qt6::Core
    PRIVATE Freetype::Freetype SQLite::SQLite3 PNG::PNG PkgConfig::HarfBuzz PkgConfig::Clipper
            PkgConfig::Woff Eigen3::Eigen)
target_precompile_headers(zigen-core PRIVATE
    <QCoreApplication> <QHash> <QStringList> <algorithm> <cmath> <functional> <map> <memory> <mutex>
    <set> <span> <vector>)

file(GLOB data CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/analysis/*.json)
qt_add_resources(zigen-core analysis PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${data})
