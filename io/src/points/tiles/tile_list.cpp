#include "points/tiles/tile_list.hpp"

#include <algorithm>
#include <filesystem>
#include <map>
#include <string_view>
#include <system_error>
#include <utility>

#include "geospanner/io/error.hpp"
#include "gis/gis_formats.hpp"
#include "points/point_file.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

namespace fs = std::filesystem;

/// The names in a folder, by the `format` that picks them.
using NamesByKind = std::map<std::string, std::vector<std::string>>;

std::string kind_of_extension(const std::string& extension) {
  return extension == "laz" ? "las" : extension;
}

/// "a" for a.las, a.laz, a.copc.laz and a.las.gz.
std::string tile_name(const std::string& name) {
  fs::path stem =
      lower(name).ends_with(".gz") ? fs::path(name).stem().stem() : fs::path(name).stem();
  return lower(stem.extension().string()) == ".copc" ? stem.stem() : stem;
}

/// How surely a file of that kind holds the points. A download's lists, metadata and index of tiles
/// come as tables and GIS files, so those count only where there is no cloud, and archives never.
int rank_of_kind(const std::string& kind) {
  const std::string_view format = point_format_named(kind);
  if (is_one_of(kind, "zip gml")) return 0;
  if (format == "csv" || kind == "asc" || find_gis_format(kind) != nullptr) return 1;
  return format.empty() ? 0 : 2;
}

/// What is surely no tile is of the kind "".
NamesByKind names_in_folder(const std::string& folder) {
  NamesByKind names;
  std::error_code error;
  for (fs::directory_iterator entry(folder, error), end; !error && entry != end;
       entry.increment(error)) {
    const std::string name = entry->path().filename();
    if (name.starts_with('.')) continue;
    std::error_code left_to_the_reader;
    const bool other = entry->is_directory(left_to_the_reader) ||
                       is_one_of(lower(tile_name(name)), "readme license licence");
    names[other ? "" : kind_of_extension(extension_of(name))].push_back(name);
  }
  if (error) {
    throw Error(folder + ": cannot list it: " + error.message() + "; check its permissions");
  }
  for (auto& kind : names) std::ranges::sort(kind.second);
  return names;
}

std::string choose_kind(const std::string& folder, const NamesByKind& names,
                        const std::string& format) {
  std::string asked = kind_of_extension(lower(format));
  if (!asked.empty() && names.contains(asked)) return asked;
  std::map<int, std::vector<std::string>> by_rank;
  for (const auto& kind : names) by_rank[rank_of_kind(kind.first)].push_back(kind.first);
  by_rank.erase(0);
  if (by_rank.empty()) {
    throw Error(folder +
                ": no file in this folder is named as a point file; unpack archives first, and "
                "name a folder further down if the files are there");
  }
  const std::vector<std::string>& kinds = by_rank.rbegin()->second;
  if (kinds.size() > 1) {
    throw Error(folder + ": this folder holds points in several formats, " + quote_all(kinds) +
                "; choose one with `format`");
  }
  return kinds[0];
}

void add_folder(const std::string& folder, const std::string& format, TileList& list) {
  const NamesByKind names = names_in_folder(folder);
  const std::string chosen = choose_kind(folder, names, format);
  for (const auto& [kind, of_kind] : names) {
    for (const std::string& name : of_kind) {
      if (kind == chosen) list.files.push_back(fs::path(folder) / name);
      if (kind != chosen) list.passed_over.push_back(name);
    }
  }
}

/// Each point would be there twice.
void refuse_repeated_tiles(const std::vector<std::string>& files) {
  std::map<std::string, std::string> seen;
  for (const std::string& file : files) {
    std::error_code error;
    const fs::path real = fs::canonical(file, error);
    if (error) continue;
    const std::string kind = kind_of_extension(extension_of(real.string()));
    const std::string tile =
        (real.parent_path() / tile_name(real.filename())).string() + '/' + kind;
    const auto [earlier, is_new] =
        seen.emplace(rank_of_kind(kind) > 0 ? tile : real.string(), file);
    if (is_new) continue;
    throw Error(file + ": by its name, this is " + earlier->second +
                " again; give only one of them, or move one out of the folder");
  }
}

}  // namespace

void TileList::note_passed_over(std::vector<std::string>& notes) const {
  if (passed_over.empty()) return;
  notes.push_back("not read, of what else is in the folder: " + quote_all(passed_over));
}

TileList list_tiles(const std::vector<std::string>& paths, const std::string& format) {
  TileList list;
  for (const std::string& path : paths) {
    if (path == "-" && paths.size() > 1) {
      throw Error("standard input has no name to take its place among files; save it first");
    }
    std::error_code left_to_the_reader;
    // Entwine describes its tiles in ept.json, and keeps them in a folder beside that.
    const fs::path ept =
        (fs::path(path).filename() == "ept.json" ? fs::path(path).parent_path() : fs::path(path)) /
        "ept-data";
    if (fs::is_directory(ept, left_to_the_reader)) {
      add_folder(ept, format, list);
    } else if (path != "-" && extension_of(path) != "gdb" &&
               fs::is_directory(path, left_to_the_reader)) {
      add_folder(path, format, list);
    } else {
      list.files.push_back(path);
    }
  }
  // Not as given: a shell expands *.laz in an order that depends on the user's language.
  std::ranges::sort(list.files, {}, [](const std::string& path) {
    return std::pair(std::string_view(path).substr(path.rfind('/') + 1), std::string_view(path));
  });
  refuse_repeated_tiles(list.files);
  return list;
}

}  // namespace geospanner::io
