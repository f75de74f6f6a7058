# The compiler settings of every target in this project.
function(geospanner_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF)
  # A fused multiply-add rounds differently, and lengths must be the same on every machine.
  target_compile_options(${target} PRIVATE -ffp-contract=off -fno-math-errno
                         -Wall -Wextra -Wpedantic -Wshadow)
  if(GEOSPANNER_WERROR)
    target_compile_options(${target} PRIVATE -Werror)
  endif()
endfunction()

# Compiles a target's many small files in batches, which reads the same headers far less often.
# -DCMAKE_UNITY_BUILD=OFF compiles each on its own, which suits work on one of them.
function(geospanner_compile_in_batches target)
  if(NOT DEFINED CMAKE_UNITY_BUILD)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 14)
  endif()
endfunction()

# geospanner_compile_together(TARGET NAME FILES pattern... [EXCEPT regex] [LEVEL -O2] [OPTIONS flag...])
# The same for one chosen batch. Files that instantiate the same templates gain the most. LEVEL
# replaces the user's level of optimisation under GEOSPANNER_QUICK_BUILD, and only there.
function(geospanner_compile_together target name)
  cmake_parse_arguments(PARSE_ARGV 2 batch "" "EXCEPT;LEVEL" "FILES;OPTIONS")
  file(GLOB sources CONFIGURE_DEPENDS ${batch_FILES})
  if(batch_EXCEPT)
    list(FILTER sources EXCLUDE REGEX ${batch_EXCEPT})
  endif()
  if(NOT DEFINED CMAKE_UNITY_BUILD)
    set_source_files_properties(${sources} PROPERTIES HEADER_FILE_ONLY ON)
    list(JOIN sources "\"\n#include \"" includes)
    set(sources ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
    file(CONFIGURE OUTPUT ${sources} CONTENT "#include \"@includes@\"\n" @ONLY)
    target_sources(${target} PRIVATE ${sources})
  endif()
  if(batch_LEVEL AND GEOSPANNER_QUICK_BUILD)
    list(APPEND batch_OPTIONS ${batch_LEVEL})
  endif()
  if(batch_OPTIONS)
    set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS "${batch_OPTIONS}")
  endif()
endfunction()

# Adds every .cpp file below the given folders to a target.
function(geospanner_add_folders target)
  foreach(folder IN LISTS ARGN)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    target_sources(${target} PRIVATE ${sources})
  endforeach()
endfunction()

# Lets a target that is installed in `folder` find the shared libraries, wherever the prefix is.
function(geospanner_find_libraries_from target folder)
  if(BUILD_SHARED_LIBS AND NOT DEFINED CMAKE_INSTALL_RPATH)
    file(RELATIVE_PATH way ${folder} ${CMAKE_INSTALL_FULL_LIBDIR})
    set_target_properties(${target} PROPERTIES INSTALL_RPATH $ORIGIN/${way})
  endif()
endfunction()

# Defines the library geospanner::<name> from include/ and src/ of the current folder.
function(geospanner_add_library name)
  set(target geospanner_${name})
  add_library(${target})
  add_library(geospanner::${name} ALIAS ${target})
  geospanner_configure(${target})
  geospanner_add_folders(${target} src)
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${name} POSITION_INDEPENDENT_CODE ON
    VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
  geospanner_find_libraries_from(${target} ${CMAKE_INSTALL_FULL_LIBDIR})
  # Calls within a shared library are then inlined as they are in a static one.
  target_compile_options(${target} PRIVATE -fno-semantic-interposition)
  # A project that embeds these and chose no build type would otherwise get them unoptimised.
  if(NOT CMAKE_CXX_FLAGS MATCHES "-O")
    target_compile_options(${target} PRIVATE $<$<CONFIG:>:-O3>)
  endif()
  target_include_directories(${target}
    PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
    PRIVATE src ${PROJECT_SOURCE_DIR}/lib/src)
endfunction()
