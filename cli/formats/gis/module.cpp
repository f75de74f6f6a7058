#include "formats/gis/module.hpp"

#include <dlfcn.h>
#include <fmt/core.h>

#include <filesystem>

#include "io/error.hpp"

namespace geospanner::cli {
namespace {

std::filesystem::path module_path() {
  // The build tree and an installation have the same layout.
  std::error_code unknown;
  const auto program = std::filesystem::canonical("/proc/self/exe", unknown);
  return program.parent_path().parent_path() / GEOSPANNER_GIS_MODULE;
}

const GisModule& load_module() {
  const auto path = module_path();
  if (!has_gis_module()) {
    throw UserError(fmt::format(
        "GIS formats need GDAL, and this geospanner has no {}; use CSV, or install GDAL "
        "(libgdal-dev on Debian) and build again",
        path.string()));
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
  static const bool found = std::filesystem::exists(module_path());
  return found;
}

const GisModule& gis_module() {
  static const GisModule& module = load_module();
  return module;
}

}  // namespace geospanner::cli
