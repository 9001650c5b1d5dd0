cmake_minimum_required(VERSION 3.20)
project(Fixture.Native LANGUAGES CXX)

find_package(Threads REQUIRED)

add_library(Fixture.Native STATIC
    src/allocations.cpp
    src/callbacks.cpp
    src/diagnostics.cpp
    src/errors.cpp
    src/freeing.cpp
    src/holding.cpp
    src/listeners.cpp
    src/objects.cpp
    src/releasing.cpp
    src/values.cpp)

target_compile_features(Fixture.Native PUBLIC cxx_std_20)
target_include_directories(Fixture.Native PUBLIC include)
target_link_libraries(Fixture.Native PRIVATE Threads::Threads)
set_target_properties(Fixture.Native PROPERTIES
    CXX_EXTENSIONS OFF
    CXX_VISIBILITY_PRESET hidden
    POSITION_INDEPENDENT_CODE ON
    VISIBILITY_INLINES_HIDDEN ON)

# The fixture's operator new must serve the glue library and nothing else in the process. A DLL gets that by itself.
if(APPLE)
    target_link_options(Fixture.Native INTERFACE "LINKER:-unexported_symbol,__Zn*" "LINKER:-unexported_symbol,__Zd*")
elseif(NOT WIN32)
    target_link_options(Fixture.Native INTERFACE LINKER:--exclude-libs,ALL LINKER:-Bsymbolic)
endif()
