find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir
                OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)

nanobind_add_module(geospanner_python NB_SUPPRESS_WARNINGS)
geospanner_configure(geospanner_python)
geospanner_compile_in_batches(geospanner_python)
geospanner_add_folders(geospanner_python src)
target_compile_definitions(geospanner_python PRIVATE GEOSPANNER_VERSION="${PROJECT_VERSION}")
target_link_libraries(geospanner_python PRIVATE geospanner::geometry)
set_target_properties(geospanner_python PROPERTIES
  OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY $<1:${CMAKE_CURRENT_BINARY_DIR}/geospanner>)

if(SKBUILD)
  install(TARGETS geospanner_python LIBRARY DESTINATION geospanner)
else()
  # With this build folder on PYTHONPATH, the package can be imported without an installation.
  file(GLOB package_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} geospanner/*.py*)
  foreach(file IN LISTS package_files)
    configure_file(${file} ${file} COPYONLY)
  endforeach()
endif()
