zigen_sources(sources .)
add_library(zigen-core STATIC ${sources})
target_link_libraries(zigen-core
    PUBLIC Qt6::Core
    PRIVATE Freetype::Freetype SQLite::SQLite3 PNG::PNG PkgConfig::HarfBuzz PkgConfig::Clipper)
target_precompile_headers(zigen-core PRIVATE
    <QCoreApplication> <QHash> <QStringList> <algorithm> <cmath> <functional> <map> <memory> <mutex>
    <set> <span> <vector>)
