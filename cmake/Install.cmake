# What `cmake --install` copies. Each component becomes one Debian package.
include(CMakePackageConfigHelpers)

# The GIS module and any shared libraries go with the program, which cannot do without them.
set(destinations ARCHIVE COMPONENT library LIBRARY COMPONENT program NAMELINK_COMPONENT library)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/geospanner)
install(TARGETS geospanner_graph geospanner_geometry EXPORT geospanner-targets ${destinations})
install(DIRECTORY lib/include/ geometry/include/ TYPE INCLUDE COMPONENT library)
install(EXPORT geospanner-targets NAMESPACE geospanner:: DESTINATION ${package_folder}
        COMPONENT library)
# What was written against one release works with every later one.
write_basic_package_version_file(geospanner-config-version.cmake COMPATIBILITY AnyNewerVersion)
configure_file(cmake/geospanner-config.cmake geospanner-config.cmake @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/geospanner-config.cmake
              ${PROJECT_BINARY_DIR}/geospanner-config-version.cmake
        DESTINATION ${package_folder} COMPONENT library)
install(FILES packaging/copyright DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/libgeospanner-dev
        COMPONENT library)

if(TARGET geospanner_io)
  install(TARGETS geospanner_io EXPORT geospanner-io-targets ${destinations})
  install(DIRECTORY io/include/ TYPE INCLUDE COMPONENT library)
  install(EXPORT geospanner-io-targets NAMESPACE geospanner:: DESTINATION ${package_folder}
          COMPONENT library)
  install(FILES cmake/FindLZF.cmake DESTINATION ${package_folder} COMPONENT library)
endif()

if(TARGET geospanner_gis)
  install(TARGETS geospanner_gis LIBRARY DESTINATION ${CMAKE_INSTALL_LIBDIR}/geospanner
          COMPONENT program)
endif()

if(TARGET geospanner)
  install(TARGETS geospanner RUNTIME COMPONENT program)
  install(FILES README.md packaging/copyright TYPE DOC COMPONENT program OPTIONAL)
  install(DIRECTORY docs samples TYPE DOC COMPONENT program)
  add_subdirectory(packaging)
endif()

if(TARGET geospanner-mpi)
  install(TARGETS geospanner-mpi RUNTIME COMPONENT mpi)
  install(FILES packaging/copyright DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/geospanner-mpi
          COMPONENT mpi)
endif()
