# Defines geospanner::graph and geospanner::geometry, and geospanner::io where what that needs is
# found too. COMPONENTS io insists on it.
include(CMakeFindDependencyMacro)
set(geospanner_io_needs)
# A program that links static libraries links what they use too.
if(NOT "@BUILD_SHARED_LIBS@")
  find_dependency(TBB)
  set(geospanner_io_needs EXPAT fmt Iconv LZF ZLIB)
endif()
include(${CMAKE_CURRENT_LIST_DIR}/geospanner-targets.cmake)

set(geospanner_io_lacks)
list(APPEND CMAKE_MODULE_PATH ${CMAKE_CURRENT_LIST_DIR})
foreach(geospanner_need IN LISTS geospanner_io_needs)
  find_package(${geospanner_need} QUIET)
  if(NOT ${geospanner_need}_FOUND)
    list(APPEND geospanner_io_lacks ${geospanner_need})
  endif()
endforeach()
list(POP_BACK CMAKE_MODULE_PATH)
if(NOT geospanner_io_lacks)
  include(${CMAKE_CURRENT_LIST_DIR}/geospanner-io-targets.cmake OPTIONAL)
endif()

if(geospanner_FIND_REQUIRED_io AND NOT TARGET geospanner::io)
  set(geospanner_FOUND FALSE)
  set(geospanner_NOT_FOUND_MESSAGE
      "geospanner::io was not installed, or needs what was not found: ${geospanner_io_lacks}")
endif()
