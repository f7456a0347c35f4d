cmake_minimum_required(VERSION 3.25)
project(Zigen VERSION 0.1.0 LANGUAGES CXX)

option(ZIGEN_WERROR "Treat compiler warnings as errors" OFF)
set(ZIGEN_UNITY FEW CACHE STRING "What is compiled as one unit: dozens of files (FEW), a folder (ON) or a file (OFF)")
option(ZIGEN_BUILD_TESTS "Build the tests and the benchmark" ON)

set(ZIGEN_SANITIZE "" CACHE STRING "What -fsanitize takes, such as thread or address,undefined")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
# So that no library waits for another before it starts to compile.
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
set(CMAKE_OPTIMIZE_DEPENDENCIES ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

find_program(CCACHE ccache)
if(CCACHE)
    # Without these allowances ccache passes over every file that uses a precompiled header.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Svg)
find_package(Freetype REQUIRED)
find_package(Fontconfig REQUIRED)
find_package(SQLite3 REQUIRED)
find_package(PNG REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(PkgConfig REQUIRED)
pkg_check_modules(HarfBuzz REQUIRED IMPORTED_TARGET harfbuzz harfbuzz-subset)
pkg_check_modules(Woff REQUIRED IMPORTED_TARGET libwoff2enc libwoff2dec libwoff2common libbrotlienc)
pkg_check_modules(Zip REQUIRED IMPORTED_TARGET libzip)
pkg_check_modules(Clipper REQUIRED IMPORTED_TARGET polyclipping)

# Fused multiply-adds round differently, and an export must have the same bytes on every machine.
add_compile_options(-Wall -Wextra -Wconversion -ffp-contract=off $<$<BOOL:${ZIGEN_WERROR}>:-Werror>)
# Nothing reads errno or traps after arithmetic. This changes no result, and frees the optimizer.
add_compile_options(-fno-math-errno -fno-trapping-math)
# GCC otherwise spends a tenth of its time collecting its own garbage.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=1000000>)
if(ZIGEN_SANITIZE)
    add_compile_options(-fsanitize=${ZIGEN_SANITIZE} -fno-sanitize-recover=all -O1 -g1 -w)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${ZIGEN_SANITIZE})
endif()
if(ZIGEN_SANITIZE MATCHES "address")
    # These test every use of a pointer, which more than doubles the time to build and to run.
    # AddressSanitizer still sees a null pointer, and one that has left its object.
    add_compile_options(-fno-sanitize=null,alignment,pointer-overflow,vptr,object-size)
endif()
add_compile_definitions(ZIGEN_VERSION="${PROJECT_VERSION}")
include_directories(${PROJECT_SOURCE_DIR})

# Sets `variable` to the sources under the current folder's subfolders named after it.
function(zigen_sources variable)
    set(patterns ${ARGN})
    list(TRANSFORM patterns APPEND "/*.cpp" OUTPUT_VARIABLE sources)
    list(TRANSFORM patterns APPEND "/*.h" OUTPUT_VARIABLE headers)
    file(GLOB_RECURSE found CONFIGURE_DEPENDS ${sources} ${headers})
    set(${variable} ${found} PARENT_SCOPE)
endfunction()

function(zigen_unite target)
    if(NOT ZIGEN_UNITY)
        return()
    elseif(ZIGEN_UNITY STREQUAL "FEW")
        # Most of a small unit's time goes to templates that every other unit compiles too. One of
        # this size takes under 2 GB of memory.
        set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 56)
        return()
    endif()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    foreach(source ${ARGN})
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

# Under a sanitizer, optimizing code that has no hot loop takes longer than it saves.
function(zigen_cold target)
    if(ZIGEN_SANITIZE)
        target_compile_options(${target} PRIVATE -O0)
    endif()
endfunction()

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(resources/han)
add_subdirectory(resources/sample)
add_subdirectory(packaging)
if(ZIGEN_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
