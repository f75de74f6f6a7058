#include "formats/gis/module.hpp"

#include <dlfcn.h>
#include <fmt/format.h>

#include <filesystem>

#include "io/error.hpp"

namespace geospanner::cli {
namespace {

/// Empty if the system does not tell.
std::filesystem::path program_path() {
  std::error_code unknown;
  // Linux's loader knows only the name by which the program was called, but has this link.
  auto path = std::filesystem::canonical("/proc/self/exe", unknown);
  static const char in_program = 0;
  if (Dl_info loaded{}; path.empty() && dladdr(&in_program, &loaded) != 0) {
    if (loaded.dli_fname[0] == '/') path = std::filesystem::canonical(loaded.dli_fname, unknown);
  }
  return path;
}

/// The build tree and an installation have the same layout.
std::filesystem::path module_path() {
  return program_path().parent_path().parent_path() / GEOSPANNER_GIS_MODULE;
}

const GisModule& load_module() {
  const auto path = module_path();
  if (!has_gis_module()) {
    throw UserError(
        fmt::format("GIS formats need GDAL, and this geospanner has no {}; use CSV, or {}",
                    path.string(), gis_module_advice));
  }
  void* const library = dlopen(path.c_str(), RTLD_LAZY | RTLD_LOCAL);
  void* const entry = library == nullptr ? nullptr : dlsym(library, gis_module_entry);
  if (entry == nullptr) {
    throw UserError(fmt::format("GDAL does not load ({}); install it, or use CSV", dlerror()));
  }
  const GisModule* const module = reinterpret_cast<GisModuleEntry>(entry)(GEOSPANNER_VERSION);
  if (module == nullptr) {
    throw UserError(path.string() + " is from another version of geospanner; install again");
  }
  return *module;
}

}  // namespace

bool has_gis_module() {
  // A relative path would load whatever lies in the working folder.
  static const bool found = [path = module_path()] {
    std::error_code unreadable;
    return path.is_absolute() && std::filesystem::exists(path, unreadable);
  }();
  return found;
}

const GisModule& gis_module() {
  static const GisModule& module = load_module();
  return module;
}

}  // namespace geospanner::cli
