zigen_sources(cli_sources cli)
add_executable(zigen-cli ${cli_sources})
target_link_libraries(zigen-cli PRIVATE zigen-core)
target_precompile_headers(zigen-cli PRIVATE <QCommandLineParser> <QCoreApplication> <set> <mutex>)

add_executable(zigen editor/main.cpp)
target_link_libraries(zigen PRIVATE zigen-ui)
