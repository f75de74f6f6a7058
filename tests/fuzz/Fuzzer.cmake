# geospanner-fuzz: the targets under libFuzzer and sanitizers.
if(NOT CMAKE_CXX_COMPILER_ID MATCHES Clang)
  message(FATAL_ERROR "The fuzzer needs Clang: configure with -DCMAKE_CXX_COMPILER=clang++")
endif()
list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
find_package(EXPAT REQUIRED)
find_package(FastFloat REQUIRED)
find_package(fmt REQUIRED)
find_package(Iconv REQUIRED)
find_package(LZF REQUIRED)
find_package(ZLIB REQUIRED)

set(sanitizers address,undefined,float-cast-overflow)

# The parsers, compiled again with coverage and sanitizers.
set(io ${PROJECT_SOURCE_DIR}/io)
file(GLOB_RECURSE parser_sources CONFIGURE_DEPENDS ${io}/src/*.cpp)
list(FILTER parser_sources EXCLUDE REGEX
     "/src/(gis/gdal/|outputs/|pictures/|maps/(doubts|graph_or_lines|network_file|scene|ways).cpp)")
add_library(fuzzed_parsers STATIC ${parser_sources})
geospanner_configure(fuzzed_parsers)
target_include_directories(fuzzed_parsers
  PUBLIC ${io}/include ${io}/src ${PROJECT_SOURCE_DIR}/lib/src
  PRIVATE ${PROJECT_SOURCE_DIR}/geometry/src)
# As in a build without GDAL, which is fuzzed by its own project.
set_property(SOURCE ${io}/src/gis/module.cpp APPEND PROPERTY COMPILE_DEFINITIONS
  GEOSPANNER_VERSION="" GEOSPANNER_INSTALLED_GIS_MODULE="no-module")
target_compile_options(fuzzed_parsers PUBLIC -O1 -g -D_GLIBCXX_ASSERTIONS
                       -fsanitize=fuzzer-no-link,${sanitizers} -fno-sanitize-recover=all)
target_link_libraries(fuzzed_parsers
  PUBLIC geospanner::geometry FastFloat::fast_float fmt::fmt TBB::tbb ZLIB::ZLIB
  PRIVATE EXPAT::EXPAT Iconv::Iconv LZF::LZF ${CMAKE_DL_LIBS})

geospanner_add_fuzz_targets(geospanner-fuzz drivers/libfuzzer.cpp)
target_link_libraries(geospanner-fuzz PRIVATE fuzzed_parsers)
target_link_options(geospanner-fuzz PRIVATE -fsanitize=fuzzer,${sanitizers})
