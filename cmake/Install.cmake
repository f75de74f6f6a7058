# What `cmake --install` copies. Each component becomes one Debian package.
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/geospanner)
install(TARGETS geospanner_graph geospanner_geometry EXPORT geospanner-targets
        ARCHIVE COMPONENT library)
install(DIRECTORY lib/include/ geometry/include/ TYPE INCLUDE COMPONENT library)
install(EXPORT geospanner-targets NAMESPACE geospanner:: DESTINATION ${package_folder}
        COMPONENT library)
# What was written against one release works with every later one.
write_basic_package_version_file(geospanner-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/geospanner-config.cmake ${PROJECT_BINARY_DIR}/geospanner-config-version.cmake
        DESTINATION ${package_folder} COMPONENT library)
install(FILES packaging/copyright DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/libgeospanner-dev
        COMPONENT library)

if(TARGET geospanner)
  # The program finds its GIS module relative to itself, so these two places are fixed.
  install(TARGETS geospanner RUNTIME DESTINATION bin COMPONENT program)
  if(TARGET geospanner_gis)
    install(TARGETS geospanner_gis LIBRARY DESTINATION ${gis_module_folder} COMPONENT program)
  endif()
  install(FILES README.md packaging/copyright TYPE DOC COMPONENT program OPTIONAL)
  install(DIRECTORY docs samples TYPE DOC COMPONENT program)
  add_subdirectory(packaging)
endif()

if(TARGET geospanner-mpi)
  install(TARGETS geospanner-mpi RUNTIME DESTINATION bin COMPONENT mpi)
  install(FILES packaging/copyright DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/geospanner-mpi
          COMPONENT mpi)
endif()
