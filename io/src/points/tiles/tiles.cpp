// Several files as one cloud. Each is read as if it were alone, and its points are numbered on from
// those before, the ones left out included.
#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <string>
#include <utility>
#include <vector>

#include "geospanner/io/error.hpp"
#include "geospanner/large_vector.hpp"
#include "points/checked_points.hpp"
#include "points/ground_lengths.hpp"
#include "points/tiles/same_space.hpp"
#include "points/tiles/tile_list.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

/// Each note once, with the files that it is about.
std::vector<std::string> notes_of_tiles(const std::vector<PointFile>& tiles,
                                        const std::vector<std::string>& files) {
  constexpr std::size_t max_notes = 12;
  struct Note {
    std::string text;
    std::size_t first_tile;
    std::size_t tiles = 0;
  };
  std::vector<Note> notes;
  for (std::size_t i = 0; i < tiles.size(); ++i) {
    for (const std::string& note : tiles[i].notes) {
      const std::string text = note.substr(0, note.find("; vertices are numbered as in the file"));
      auto known = std::ranges::find(notes, text, &Note::text);
      if (known == notes.end()) known = notes.insert(known, {text, i});
      ++known->tiles;
    }
  }
  // Notes that count something differ from tile to tile, and must not crowd out the others.
  std::stable_partition(notes.begin(), notes.end(),
                        [](const Note& note) { return !is_digit(note.text[0]); });
  std::vector<std::string> lines;
  for (const auto& [text, first, count] : notes) {
    if (lines.size() == max_notes) {
      lines.push_back("and " + count_of(notes.size() - max_notes, "more note") +
                      " on single files");
      break;
    }
    const std::string more = count > 1 ? " and in each of " + with_commas(count - 1) + " more" : "";
    lines.push_back(fmt::format("in {}{}: {}", files[first], more, text));
  }
  return lines;
}

/// What the points mean is taken from `model`.
PointFile join_tiles(std::vector<PointFile>& tiles, const PointFile& model) {
  PointFile cloud;
  cloud.columns = model.columns;
  cloud.crs = model.crs;
  cloud.unit = model.unit;
  cloud.height_unit = model.height_unit;
  cloud.height_scale = model.height_scale;
  cloud.id_column = model.id_column;
  cloud.converted_from = model.converted_from;
  const std::size_t dimension = model.points.dimension();
  const Metric metric = model.points.metric();
  std::size_t kept = 0;
  bool all_kept = true;
  for (const PointFile& tile : tiles) {
    kept += tile.points.size();
    all_kept = all_kept && tile.points.size() == tile.file_points;
  }
  std::vector<double> coordinates = large_vector<double>(kept * dimension);
  for (PointFile& tile : tiles) {
    if (cloud.file_points + tile.file_points > max_vertices) {
      throw Error("the files hold more than " + count_of(max_vertices, "point") +
                  " together; give fewer of them");
    }
    for (Vertex v = 0; !all_kept && v < tile.points.size(); ++v) {
      cloud.numbers.push_back(static_cast<Vertex>(cloud.file_points + tile.number_of(v)));
    }
    SetAside& aside = cloud.set_aside;
    if (tile.points.dimension() == dimension && !tile.set_aside.numbers.empty()) {
      aside.noun = tile.set_aside.noun;
      for (const Vertex number : tile.set_aside.numbers)
        aside.numbers.push_back(static_cast<Vertex>(cloud.file_points + number));
      std::ranges::copy(tile.set_aside.coordinates, std::back_inserter(aside.coordinates));
      std::ranges::move(tile.set_aside.ids, std::back_inserter(aside.ids));
    }
    cloud.file_points += tile.file_points;
    const auto& values = tile.points.coordinates();
    coordinates.insert(coordinates.end(), values.begin(), values.end());
    std::ranges::move(tile.ids, std::back_inserter(cloud.ids));
    tile.points = {};
  }
  cloud.points = PointSet(dimension, std::move(coordinates), metric);
  return cloud;
}

PointFile read_several(const std::vector<std::string>& files, const PointReadOptions& options) {
  PointReadOptions of_tile = options;
  of_tile.one_of_several = true;
  std::vector<PointFile> tiles;
  // A tile with no points has no say: writers leave its header half filled.
  std::size_t model = 0;
  for (const std::string& file : files) {
    const PointFile& tile = tiles.emplace_back(read_point_file(file, of_tile));
    if (tile.points.size() == 0) continue;
    if (tiles[model].points.size() == 0) model = tiles.size() - 1;
    require_same_space(tiles[model], files[model], tile, file);
  }
  if (tiles[model].points.size() == 0 && !options.classes.empty()) {
    // On its own, a file is refused with a list of the classes that it has.
    for (const std::string& file : files) read_point_file(file, options);
  }

  PointFile cloud = join_tiles(tiles, tiles[model]);
  cloud.notes = notes_of_tiles(tiles, files);
  note_scale(cloud, options.converter);
  const std::size_t left_out = cloud.file_points - cloud.points.size();
  cloud.notes.insert(
      cloud.notes.begin(),
      fmt::format("vertices are numbered on through {}, from {} to {}{}",
                  count_of(files.size(), "file"), files.front(), files.back(),
                  left_out > 0 ? ", with the " + with_commas(left_out) + " left out" : ""));
  return cloud;
}

}  // namespace

PointFile read_tiles(const std::vector<std::string>& paths, const PointReadOptions& options) {
  if (paths.empty()) throw Error("there is no file of points; name at least one");
  const PointReadOptions checked = settled(options);
  const TileList list = list_tiles(paths, options.format);
  PointFile cloud = list.files.size() == 1 ? read_point_file(list.files[0], checked)
                                           : read_several(list.files, checked);
  list.note_passed_over(cloud.notes);
  cloud.source = paths[0];
  return cloud;
}

PointFile read_points(const std::string& path, const PointReadOptions& options) {
  return read_tiles({path}, options);
}

}  // namespace geospanner::io
