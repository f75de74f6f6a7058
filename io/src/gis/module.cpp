#include "gis/module.hpp"

#include <dlfcn.h>
#include <fmt/format.h>

#include <filesystem>
#include <vector>

#include "geospanner/io/error.hpp"

namespace geospanner::io {
namespace {

/// Those of the shared library that holds this code, if it is one, and of the program.
std::vector<std::filesystem::path> own_folders() {
  std::vector<std::filesystem::path> folders;
  const auto add_folder_of = [&](const char* file) {
    std::error_code unknown;
    const std::filesystem::path real = std::filesystem::canonical(file, unknown);
    if (!unknown) folders.push_back(real.parent_path());
  };
  // Of a program, the loader knows only the name by which it was called. A relative one would load
  // whatever lies in the working folder.
  static const char in_library = 0;
  if (Dl_info loaded{}; dladdr(&in_library, &loaded) != 0 && loaded.dli_fname[0] == '/') {
    add_folder_of(loaded.dli_fname);
  }
  add_folder_of("/proc/self/exe");
  return folders;
}

/// Empty if there is none.
std::filesystem::path find_module() {
  const std::vector<std::filesystem::path> folders = own_folders();
  // From the installed program, from that of the build tree, and from a shared library.
  for (const char* place : {detail::linked_gis_module, GEOSPANNER_INSTALLED_GIS_MODULE,
                            "../lib/geospanner/gis.so", "geospanner/gis.so"}) {
    for (const std::filesystem::path& folder : folders) {
      std::error_code unreadable;
      if (place != nullptr && std::filesystem::exists(folder / place, unreadable))
        return folder / place;
    }
  }
  return {};
}

const std::filesystem::path& module_path() {
  static const std::filesystem::path path = find_module();
  return path;
}

const GisModule& load_module() {
  const std::filesystem::path& path = module_path();
  if (path.empty()) {
    throw Error(fmt::format(
        "GIS formats need GDAL, and this geospanner has no module gis.so; use CSV, or {}",
        gis_module_advice));
  }
  void* const library = dlopen(path.c_str(), RTLD_LAZY | RTLD_LOCAL);
  void* const entry = library == nullptr ? nullptr : dlsym(library, gis_module_entry);
  if (entry == nullptr) {
    throw Error(fmt::format("GDAL does not load ({}); install it, or use CSV", dlerror()));
  }
  const GisModule* const module = reinterpret_cast<GisModuleEntry>(entry)(GEOSPANNER_VERSION);
  if (module == nullptr) {
    throw Error(path.string() + " is from another version of geospanner; install again");
  }
  return *module;
}

}  // namespace

bool has_gis_module() {
  return !module_path().empty();
}

const GisModule& gis_module() {
  static const GisModule& module = load_module();
  return module;
}

}  // namespace geospanner::io
