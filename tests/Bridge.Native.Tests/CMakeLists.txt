cmake_minimum_required(VERSION 3.20)
project(Bridge.Native.Tests LANGUAGES CXX)

find_package(GTest)
if(NOT GTest_FOUND)
    message(FATAL_ERROR "These tests need GoogleTest. On Debian or Ubuntu: sudo apt install libgtest-dev")
endif()
find_package(ZLIB REQUIRED)

add_subdirectory(../../Bridge.Native Bridge.Native)

add_executable(Bridge.Native.Tests
    checksum_tests.cpp
    deflater_tests.cpp
    gzip_file_tests.cpp
    index_tests.cpp
    inflater_tests.cpp
    mutation_tests.cpp
    support.cpp
    text_tests.cpp
    transfer_tests.cpp)
target_link_libraries(Bridge.Native.Tests PRIVATE Bridge.Native GTest::gtest_main ZLIB::ZLIB)

enable_testing()
add_test(NAME Bridge.Native.Tests COMMAND Bridge.Native.Tests --gtest_brief=1)
set_tests_properties(Bridge.Native.Tests PROPERTIES TIMEOUT 300)
