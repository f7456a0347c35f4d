find_package(Qt6 REQUIRED COMPONENTS Test)

add_library(zigen-full-disk SHARED full_disk/full_disk.cpp)
target_link_libraries(zigen-full-disk PRIVATE ${CMAKE_DL_LIBS})

zigen_sources(support_sources support)
add_library(zigen-test-support STATIC ${support_sources})
zigen_unite_if_sanitized(zigen-test-support ${support_sources})
target_link_libraries(zigen-test-support PUBLIC zigen-ui Qt6::Svg Qt6::Test)
target_compile_definitions(zigen-test-support PUBLIC ZIGEN_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_precompile_headers(zigen-test-support PRIVATE <QtWidgets> <QTest> <random> <set> <span>)
if(NOT ZIGEN_SANITIZE)
    add_dependencies(zigen-test-support zigen-cli han-data)
    add_test(NAME Install COMMAND ${CMAKE_COMMAND} -DBUILD=${CMAKE_BINARY_DIR}
        -P ${CMAKE_CURRENT_SOURCE_DIR}/install_test.cmake)
endif()

function(zigen_test_program name)
    add_executable(${name} ${ARGN})
    target_link_libraries(${name} PRIVATE zigen-test-support)
    target_precompile_headers(${name} REUSE_FROM zigen-test-support)
endfunction()

# One program holds every suite, since linking is slow. CTest runs each suite by itself.
zigen_sources(test_sources core cli ui)
if(ZIGEN_SANITIZE STREQUAL "thread")
    # These take every way that work has of passing between threads.
    list(FILTER test_sources INCLUDE REGEX "/(threads|glyph_cache|workers|main_job|composing)_test.cpp")
endif()
zigen_test_program(zigen-tests main.cpp ${test_sources})
set_target_properties(zigen-tests PROPERTIES AUTOMOC ON)
target_link_libraries(zigen-tests PRIVATE zigen-full-disk)
foreach(source ${test_sources})
    file(STRINGS ${source} suite REGEX "^ZIGEN_SUITE")
    if(NOT suite MATCHES "\\((.+)\\)")
        message(FATAL_ERROR "${source} has no ZIGEN_SUITE line, so it would never run.")
    endif()
    add_test(NAME ${CMAKE_MATCH_1} COMMAND zigen-tests ${CMAKE_MATCH_1})
    set_tests_properties(${CMAKE_MATCH_1} PROPERTIES TIMEOUT 600)
endforeach()

zigen_test_program(zigen-puppet puppet/main.cpp)
add_dependencies(zigen-tests zigen-puppet)

zigen_sources(fuzz_sources fuzz)
zigen_test_program(zigen-fuzz ${fuzz_sources})

zigen_sources(bench_sources bench)
zigen_test_program(zigen-bench ${bench_sources})
add_dependencies(zigen-bench zigen-puppet)
zigen_test_program(zigen-screenshots screenshots/main.cpp)
