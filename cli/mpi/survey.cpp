#include "mpi/survey.hpp"

#include <algorithm>
#include <filesystem>
#include <numeric>
#include <string>
#include <utility>

#include "app/wording.hpp"
#include "geospanner/io/error.hpp"
#include "mpi/rank_run.hpp"
#include "points/checked_points.hpp"
#include "points/ground_lengths.hpp"
#include "points/tiles/same_space.hpp"
#include "points/tiles/tile_list.hpp"
#include "text/text.hpp"

namespace geospanner::cli {
namespace {

struct Tile {
  std::size_t index;
  PointFile file;
};

/// Where each file starts if they are laid end to end, and where the last ends. An empty or missing
/// one takes a byte, so that some rank opens it and finds the fault.
std::vector<std::uint64_t> starts_of_files(const std::vector<std::string>& files) {
  std::vector<std::uint64_t> starts{0};
  for (const std::string& file : files) {
    require_rereadable(file, "its share of the points");
    std::error_code fault;
    const std::uint64_t size = std::filesystem::file_size(file, fault);
    starts.push_back(starts.back() + (fault || size == 0 ? 1 : size));
  }
  return starts;
}

std::vector<Tile> read_portions(const std::vector<std::string>& files, PointReadOptions options,
                                const Ranks& ranks) {
  const std::vector<std::uint64_t> starts = starts_of_files(files);
  const std::uint64_t begin = ranks.start_of_share(ranks.index(), starts.back());
  const std::uint64_t end = ranks.start_of_share(ranks.index() + 1, starts.back());
  std::vector<Tile> tiles;
  for (std::size_t i = 0; i < files.size(); ++i) {
    if (std::max(begin, starts[i]) >= std::min(end, starts[i + 1])) continue;
    const auto fraction = [&](std::uint64_t byte) {
      return static_cast<double>(std::clamp(byte, starts[i], starts[i + 1]) - starts[i]) /
             static_cast<double>(starts[i + 1] - starts[i]);
    };
    options.portion = {fraction(begin), fraction(end)};
    tiles.push_back({i, read_point_file(files[i], options)});
  }
  return tiles;
}

/// On the root, each note of any rank once. Those that count a portion's points are left out.
std::vector<std::string> gather_notes(const std::vector<Tile>& tiles, Ranks& ranks) {
  std::vector<std::string> notes;
  const auto add = [&](const std::string& note) {
    if (std::ranges::find(notes, note) == notes.end()) notes.push_back(note);
  };
  for (const Tile& tile : tiles) {
    for (const std::string& note : tile.file.notes) {
      if (!is_digit(note[0])) add(note);
    }
  }
  std::string text;
  for (const std::string& note : std::exchange(notes, {})) text += printable(note) + '\n';
  std::string line;
  for (const char c : ranks.gather<char>(text)) {
    if (c == '\n') {
      add(std::exchange(line, {}));
    } else {
      line += c;
    }
  }
  return notes;
}

}  // namespace

SurveyPart read_survey(const PointInput& input, Ranks& ranks, Run& run) {
  const TileList list = list_tiles(input.paths(), input.options.format);
  require_same_files(list.files, ranks);
  PointReadOptions options = settled(input.options);
  options.execution = run.execution();
  options.one_of_several = true;
  std::vector<Tile> tiles = read_portions(list.files, options, ranks);

  // The first file with points says what they mean. Its header is enough for that.
  std::size_t first = list.files.size();
  std::uint64_t kept = 0;
  std::uint64_t read = 0;
  for (const Tile& tile : tiles) {
    if (tile.file.points.size() > 0) first = std::min(first, tile.index);
    kept += tile.file.points.size();
    read += tile.file.file_points;
  }
  first = std::ranges::min(ranks.all_gather(first)) % list.files.size();
  options.portion = {0, 0};
  PointFile model = read_point_file(list.files[first], options);

  SurveyPart part{model.points.dimension(), model.points.metric(), {}, {}};
  part.numbers.reserve(kept);
  part.coordinates.reserve(kept * part.dimension);
  const std::vector<std::uint64_t> counts = ranks.all_gather(read);
  std::uint64_t number =
      std::reduce(counts.begin(), counts.begin() + static_cast<std::ptrdiff_t>(ranks.index()));
  if (ranks.is_root() && !tiles.empty()) note_scale(tiles[0].file, {});
  for (auto& [index, file] : tiles) {
    if (file.points.size() > 0)
      require_same_space(model, list.files[first], file, list.files[index]);
    for (Vertex v = 0; v < file.points.size(); ++v)
      part.numbers.push_back(number + file.number_of(v));
    number += file.file_points;
    const auto values = file.points.coordinates();
    part.coordinates.insert(part.coordinates.end(), values.begin(), values.end());
    file.points = {};
  }

  const std::uint64_t all_kept = ranks.sum(kept);
  model.file_points = std::reduce(counts.begin(), counts.end());
  if (all_kept == 0 && model.file_points > 0 && !options.classes.empty()) {
    throw Error(input.title() +
                ": no point is of these --classes; `geospanner build` lists those of a tile");
  }
  model.notes = gather_notes(tiles, ranks);
  if (all_kept < model.file_points) {
    model.notes.push_back(count_of(model.file_points - all_kept, "point") +
                          " left unconnected, for no position, a mark or a class; vertices are "
                          "numbered as in the files");
  }
  list.note_passed_over(model.notes);
  input.describe(model, all_kept, model.file_points, run);
  return part;
}

}  // namespace geospanner::cli
