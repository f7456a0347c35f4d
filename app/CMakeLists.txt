zigen_sources(cli_sources cli)
add_executable(zigen-cli ${cli_sources})
zigen_unite(zigen-cli ${cli_sources})
zigen_cold(zigen-cli)
# Of the editor's library it takes just the decoding of pictures, which needs no display.
target_link_libraries(zigen-cli PRIVATE zigen-ui)
target_link_options(zigen-cli PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--as-needed>)
target_precompile_headers(zigen-cli PRIVATE <QCommandLineParser> <QCoreApplication> <set> <mutex>)

add_executable(zigen editor/main.cpp)
target_link_libraries(zigen PRIVATE zigen-ui)
