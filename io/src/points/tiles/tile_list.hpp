// Which files make up a cloud that is given as several files or as a folder.
#pragma once

#include <string>
#include <vector>

namespace geospanner::io {

struct TileList {
  /// In the byte order of their names, which is the order of their points.
  std::vector<std::string> files;
  /// The names of what else lies in the folders, hidden files aside.
  std::vector<std::string> passed_over;

  /// Adds a note that names them, if there are any.
  void note_passed_over(std::vector<std::string>& notes) const;
};

/// Each of `paths` is a file, or a folder whose point files of one format are meant. `format` is
/// `format`. Throws Error where that leaves a doubt.
TileList list_tiles(const std::vector<std::string>& paths, const std::string& format);

}  // namespace geospanner::io
