cmake_minimum_required(VERSION 3.22)
project(geospanner_samples LANGUAGES CXX)

if(NOT TARGET geospanner::geometry)
  find_package(geospanner 0.1 REQUIRED)
endif()
enable_testing()

# add_sample(NAME [library]... [ARGUMENTS argument...])
function(add_sample name)
  cmake_parse_arguments(PARSE_ARGV 1 sample "" "" ARGUMENTS)
  add_executable(${name} ${name}.cpp)
  target_link_libraries(${name} PRIVATE geospanner::geometry ${sample_UNPARSED_ARGUMENTS})
  if(PROJECT_IS_TOP_LEVEL)
    add_test(NAME ${name} COMMAND ${name} ${sample_ARGUMENTS})
  endif()
endfunction()

add_sample(quick_start)

if(TARGET geospanner::io)
  add_sample(scan_to_picture geospanner::io ARGUMENTS ${CMAKE_CURRENT_SOURCE_DIR}/tree.laz tree.svg)
endif()

# An adapter needs the headers of the library that it adapts; geospanner itself needs none of them.
find_package(Boost 1.74)
if(Boost_FOUND)
  add_sample(boost_geometry Boost::headers)
endif()

set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE)
set(CGAL_DATA_DIR unused)
find_package(CGAL QUIET)
if(CGAL_FOUND)
  add_sample(cgal_points CGAL::CGAL)
endif()

find_package(GTest)
if(GTest_FOUND)
  add_sample(assert_bounds_test GTest::gtest_main)
endif()
