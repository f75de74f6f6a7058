// One known set of places, written under random mixtures of the habits of people and programs.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <random>

#include "formats/read_bytes.hpp"
#include "text/text.hpp"

namespace geospanner::test {
namespace {

/// In whole seconds of arc, so that every notation can hold it.
struct HabitPlace {
  int latitude;
  int longitude;
};

constexpr HabitPlace habit_places[] = {
    {175'884, 8'463},  {185'426, -459},    {-121'925, 544'333},  {135'989, -440'710},
    {-781, -282'721},  {128'373, 502'901}, {-124'573, -210'173}, {230'891, -78'977},
    {-4'651, 132'559}, {4'867, 373'751}};

enum class Notation { decimal, angles, pair, angle_pair, spread, hemispheres, geometry };

class HabitTable {
 public:
  explicit HabitTable(unsigned seed) : random_(seed) {
    separator_ = pick({",", ",", ";", "\t", "\t", "|", " "});
    notation_ = static_cast<Notation>(random_() % 7);
    angle_form_ = pick({"{0}°{1:02}′{2:02}″{3}", "{0}° {1}' {2}\" {3}", "{3} {0} {1} {2}",
                        "{0}d{1}m{2}s{3}", "{0}:{1:02}:{2:02}{3}", "{0}-{1:02}-{2:02}.0{3}"});
    decimal_comma_ = notation_ == Notation::decimal && separator_ != "," && one_in(3);
    quotes_nothing_ = separator_ == "\t" && !one_in(3);
    latitude_first_ = notation_ != Notation::decimal || one_in(2);
    missing_ = separator_ == " " ? "NA" : pick({"", "", "NA", "null", "NaN"});
    for (bool* habit : {&header_, &numbered_, &named_, &counted_, &described_}) *habit = one_in(2);
    header_ = header_ || one_in(2);
    ragged_ = one_in(3);
    gaps_ = (numbered_ || named_) && one_in(2);
    write();
  }

  const std::string& text() const { return text_; }
  /// Without a header, bare numbers show neither that they are degrees nor in which order.
  io::PointReadOptions options() const {
    if (header_ || notation_ != Notation::decimal) return {};
    const int first = 1 + numbered_ + named_ + counted_;
    return {.columns = {std::to_string(first + latitude_first_),
                        std::to_string(first + !latitude_first_)},
            .metric = Metric::sphere};
  }
  /// The number of the row of each place.
  const std::vector<Vertex>& numbers() const { return numbers_; }

 private:
  bool one_in(unsigned count) { return random_() % count == 0; }
  std::string pick(const Strings& choices) { return choices[random_() % choices.size()]; }

  std::string decimal(int seconds) const {
    std::string text = fmt::format("{:.10f}", seconds / 3600.0);
    if (decimal_comma_) std::ranges::replace(text, '.', ',');
    return text;
  }

  static Strings pieces(int seconds, std::string_view letters) {
    const int size = std::abs(seconds);
    return {std::to_string(size / 3600), std::to_string(size / 60 % 60), std::to_string(size % 60),
            std::string(1, letters[seconds < 0])};
  }

  std::string angle(int seconds, std::string_view letters) const {
    const int size = std::abs(seconds);
    return fmt::format(fmt::runtime(angle_form_), size / 3600, size / 60 % 60, size % 60,
                       letters[seconds < 0]);
  }

  Strings position(const HabitPlace& place) const {
    const auto [north, east] = place;
    switch (notation_) {
      case Notation::decimal:
        return {decimal(latitude_first_ ? north : east), decimal(latitude_first_ ? east : north)};
      case Notation::angles:
        return {angle(north, "NS"), angle(east, "EW")};
      case Notation::pair:
        return {"(" + decimal(north) + ", " + decimal(east) + ")"};
      case Notation::angle_pair:
        return {angle(north, "NS") + " " + angle(east, "EW")};
      case Notation::spread: {
        Strings cells = pieces(north, "NS");
        for (std::string& cell : pieces(east, "EW")) cells.push_back(std::move(cell));
        return cells;
      }
      case Notation::hemispheres:
        return {decimal(std::abs(north)), pieces(north, "NS")[3], decimal(std::abs(east)),
                pieces(east, "EW")[3]};
      case Notation::geometry:
        return {"POINT (" + decimal(east) + " " + decimal(north) + ")"};
    }
    return {};
  }

  Strings position_headings() {
    const std::size_t style = random_() % 3;
    const std::string north = Strings{"lat", "stop_lat", "decimalLatitude"}[style];
    const std::string east = Strings{"lon", "stop_lon", "decimalLongitude"}[style];
    switch (position(habit_places[0]).size()) {
      case 1:
        return {pick({"Location", "where", "geo_point"})};
      case 2:
        return {latitude_first_ ? north : east, latitude_first_ ? east : north};
      case 4:
        return {north, pick({"NS", "lat_dir", "hem"}), east, pick({"EW", "lon_dir", "hem"})};
      default:
        return std::vector<Strings>{
            {"LatD", "LatM", "LatS", "NS", "LonD", "LonM", "LonS", "EW"},
            {"lat_deg", "lat_min", "lat_sec", "lat_hem", "lon_deg", "lon_min", "lon_sec",
             "lon_hem"},
            {"Latitude", "min", "sec", "dir", "Longitude", "min", "sec", "dir"}}[style];
    }
  }

  std::string cell(const std::string& value) const {
    if (quotes_nothing_ || value.find_first_of(separator_ + "\"\n") == std::string::npos) {
      return value;
    }
    std::string quoted = "\"";
    for (const char c : value) quoted.append(c == '"' ? 2 : 1, c);
    return quoted + '"';
  }

  void add_row(const std::string& number, const std::string& name, const std::string& count,
               const Strings& position, const std::string& description) {
    Strings cells;
    if (numbered_) cells.push_back(number);
    if (named_) cells.push_back(cell(name));
    if (counted_) cells.push_back(count);
    for (const std::string& value : position) cells.push_back(cell(value));
    if (described_ && !(ragged_ && description.empty())) {
      cells.push_back(ragged_ ? description : cell(description));
    }
    text_ += io::join_with(cells, separator_) + line_end_;
  }

  void write() {
    line_end_ = pick({"\n", "\r\n"});
    text_ = pick({"", "", "\uFEFF"}) + pick({"", "", "# exported on Monday\n"});
    if (header_) {
      add_row(pick({"id", "stop_id", "Punkt"}), "name", "Racks", position_headings(), "remarks");
    }
    const Strings names =
        quotes_nothing_ ? Strings{"Ayr", "\"Old mill", "pipe of 12\"", "\"Rex\" inn", "Ely, Cambs"}
                        : Strings{"Ayr", "Köln", "St Ives", "Ely, Cambs", "5\" pipe", "two\nlines"};
    const Strings descriptions =
        one_in(3) ? Strings{""} : Strings{"", "", "IP", "oak tree", "fence; gate, north"};
    Vertex row = 0;
    const auto add = [&](const Strings& cells) {
      add_row(std::to_string(101 + row++), pick(names), std::to_string(random_() % 9), cells,
              pick(descriptions));
    };
    for (const HabitPlace& place : habit_places) {
      const Strings cells = position(place);
      if (gaps_ && row > 0 && one_in(4)) add(Strings(cells.size(), missing_));
      numbers_.push_back(row);
      add(cells);
      if (one_in(10)) text_ += line_end_;
    }
  }

  std::mt19937 random_;
  std::string separator_, angle_form_, missing_, line_end_, text_;
  Notation notation_;
  bool decimal_comma_, quotes_nothing_, latitude_first_, ragged_, gaps_;
  bool header_ = false, numbered_ = false, named_ = false, counted_ = false, described_ = false;
  std::vector<Vertex> numbers_;
};

TEST(TableHabits, AnyMixtureGivesTheCleanResultOrARefusal) {
  constexpr unsigned rounds = 1200;
  unsigned refusals = 0;
  std::string examples;
  for (unsigned seed = 0; seed < rounds; ++seed) {
    const HabitTable table(seed);
    SCOPED_TRACE(fmt::format("seed {}:\n{}", seed, table.text()));
    io::PointFile file;
    try {
      file = read_bytes(table.text(), table.options());
    } catch (const io::Error& error) {
      if (++refusals <= 20) examples += fmt::format("{}\n{}\n\n", table.text(), error.what());
      continue;
    }
    const Numbers found = coordinates_of(file);
    ASSERT_EQ(found.size(), 2 * std::size(habit_places));
    const bool geometry = table.text().find("POINT") != std::string::npos;
    ASSERT_EQ(file.points.metric(), geometry ? Metric::euclidean : Metric::sphere);
    for (Vertex v = 0; v < std::size(habit_places); ++v) {
      ASSERT_NEAR(found[2 * v], habit_places[v].longitude / 3600.0, 1e-9);
      ASSERT_NEAR(found[2 * v + 1], habit_places[v].latitude / 3600.0, 1e-9);
      ASSERT_EQ(file.number_of(v), table.numbers()[v]);
    }
  }
  RecordProperty("refusals", static_cast<int>(refusals));
  EXPECT_LE(refusals, rounds / 20) << examples;
}

}  // namespace
}  // namespace geospanner::test
