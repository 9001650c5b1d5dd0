cmake_minimum_required(VERSION 3.20)
project(Bridge.Native LANGUAGES CXX)

find_package(ZLIB 1.2.11)
if(NOT ZLIB_FOUND)
    message(FATAL_ERROR
        "Bridge.Native needs zlib 1.2.11 or later, with its headers. Install it and build again:\n"
        "  Debian, Ubuntu:  sudo apt install zlib1g-dev\n"
        "  Fedora:          sudo dnf install zlib-devel\n"
        "  macOS:           xcode-select --install\n"
        "  Windows:         vcpkg install, in the folder of vcpkg.json\n"
        "  MinGW on Debian: sudo apt install libz-mingw-w64-dev\n"
        "For a zlib in another place, set the environment variable ZLIB_ROOT to its prefix.")
endif()
find_package(Threads REQUIRED)

add_library(Bridge.Native STATIC
    src/checksum.cpp
    src/decoder.cpp
    src/deflater.cpp
    src/dictionary.cpp
    src/dictionary_builder.cpp
    src/errors.cpp
    src/framing.cpp
    src/gzip_header.cpp
    src/gzip_index.cpp
    src/gzip_reader.cpp
    src/index_builder.cpp
    src/index_format.cpp
    src/inflater.cpp
    src/one_shot.cpp
    src/parallel_encoder.cpp
    src/serial_encoder.cpp
    src/source_buffer.cpp
    src/text.cpp
    src/transfer.cpp
    src/validation.cpp
    src/worker_pool.cpp
    src/zlib_streams.cpp)

target_compile_features(Bridge.Native PUBLIC cxx_std_20)
target_include_directories(Bridge.Native PUBLIC include)
target_link_libraries(Bridge.Native PRIVATE ZLIB::ZLIB Threads::Threads)
set_target_properties(Bridge.Native PROPERTIES
    CXX_EXTENSIONS OFF
    CXX_VISIBILITY_PRESET hidden
    POSITION_INDEPENDENT_CODE ON
    VISIBILITY_INLINES_HIDDEN ON)
