#include "bindings.hpp"
#include "geospanner/io/error.hpp"

// NOLINTNEXTLINE(performance-unnecessary-value-param): the signature is nanobind's
NB_MODULE(_core, module) {
  using namespace geospanner;
  namespace nb = nanobind;
  module.attr("version") = GEOSPANNER_VERSION;
  const nb::exception<io::Error> error_class(module, "Error", PyExc_ValueError);
  // A path in a message need not be UTF-8.
  nb::register_exception_translator(
      [](const std::exception_ptr& thrown, void* type) {
        try {
          std::rethrow_exception(thrown);
        } catch (const io::Error& error) {
          PyErr_SetObject(static_cast<PyObject*>(type), python::text_of(error.what()).ptr());
        }
      },
      error_class.ptr());
  module.def("reword", [](const std::string& message, const nb::callable& word) {
    return io::reword(message, [&](const io::Option& option) {
      return nb::cast<std::string>(word(option.name, option.value));
    });
  });
  // The frames of a daemon thread are never freed.
  nb::set_leak_warnings(false);
  nb::module_::import_("atexit").attr("register")(nb::cpp_function(python::end_other_calls));
  python::bind_points(module);
  python::bind_graphs(module);
  python::bind_files(module);
}
