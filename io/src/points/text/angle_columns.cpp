#include "points/text/angle_columns.hpp"

#include <algorithm>

#include "geospanner/io/error.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

using ColumnList = std::vector<std::size_t>;

template <class Holds>
ColumnList columns_where(const Columns& columns, const Holds& holds) {
  ColumnList found;
  for (std::size_t column = 0; column < columns.contents.size(); ++column) {
    if (holds(column)) found.push_back(column);
  }
  return found;
}

ColumnList columns_showing(const Columns& columns, Content kind, Role axis) {
  return columns_where(columns, [&](std::size_t column) {
    return columns.contents[column].kind == kind && columns.contents[column].axis == axis;
  });
}

AngleHeading angle_heading_at(const Columns& columns, std::size_t column) {
  return column < columns.names.size() ? angle_heading_of(columns.names[column]) : AngleHeading{};
}

/// The columns of degrees that go with hemispheres in `left` and `right`. The numbers between those
/// two must have their like on just one side: "48 51 N 2 21 E" or "N 48 51 E 2 21".
ColumnList degrees_beside(const std::vector<ColumnContent>& contents, std::size_t left,
                          std::size_t right) {
  const std::size_t gap = right - left - 1;
  const auto is_piece = [&](std::size_t column) {
    return column < contents.size() &&
           (contents[column].holds_numbers() || contents[column].sexagesimal);
  };
  const auto alike = [&](std::size_t a, std::size_t b, std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) {
      if (!is_piece(a + i) || !is_piece(b + i) ||
          contents[a + i].integers != contents[b + i].integers) {
        return false;
      }
    }
    return true;
  };
  if (gap == 0 && left == 2 && alike(0, 1, 1)) return {0, 1};
  if (gap == 0 || gap > 3) return {};
  const bool before = left >= gap && alike(left - gap, left + 1, gap);
  if (before == alike(left + 1, right + 1, gap)) return {};
  return before ? ColumnList{left - gap, left + 1} : ColumnList{left + 1, right + 1};
}

class AngleFinder {
 public:
  AngleFinder(const Columns& columns, std::size_t longitude, std::size_t latitude, bool named,
              const std::string& file)
      : columns_(columns),
        contents_(columns.contents),
        angles_{{{Role::longitude, {longitude}, {}}, {Role::latitude, {latitude}, {}}}},
        first_(std::min(longitude, latitude)),
        second_(std::max(longitude, latitude)),
        named_(named),
        file_(file) {}

  std::array<AngleColumns, 2> find() {
    const std::size_t by_place = parts_by_place();
    for (AngleColumns& angle : angles_) {
      const std::size_t degrees = angle.parts[0];
      add_parts_by_heading(angle);
      while (angle.parts.size() <= by_place &&
             angle.parts.back() + 1 == degrees + angle.parts.size()) {
        angle.parts.push_back(angle.parts.back() + 1);
      }
      angle.signed_degrees = contents_[degrees].negative;
      angle.hemisphere = hemisphere_by_heading(angle);
      angle.reversed = angle_heading_at(columns_, degrees).reversed && !angle.signed_degrees;
    }
    add_hemispheres_by_place();
    if (!named_) {
      for (const AngleColumns& angle : angles_) refuse_loose_parts(angle);
    }
    return angles_;
  }

 private:
  AngleHeading heading(std::size_t column) const { return angle_heading_at(columns_, column); }

  /// "lat_min" beside whole degrees, unless a "lat_max" shows it to be a minimum.
  void add_parts_by_heading(AngleColumns& angle) const {
    const auto headed = [&](AnglePiece piece) {
      return columns_where(columns_, [&](std::size_t column) {
        return heading(column).axis == angle.axis && heading(column).piece == piece;
      });
    };
    const std::size_t degrees = angle.parts[0];
    if (!contents_[degrees].whole || !headed(AnglePiece::maximum).empty()) return;
    if (heading(degrees).piece == AnglePiece::minutes) return;
    for (const AnglePiece piece : {AnglePiece::minutes, AnglePiece::seconds}) {
      const ColumnList found = headed(piece);
      if (found.empty()) return;
      // Of several positions in a row, each keeps its parts after its degrees.
      const auto after = std::ranges::upper_bound(found, angle.parts.back());
      angle.parts.push_back(after != found.end() ? *after : found.back());
    }
  }

  /// How many columns of sixtieths follow both columns of whole degrees, and fill the gap between
  /// them but for a hemisphere.
  std::size_t parts_by_place() const {
    if (!contents_[first_].whole || !contents_[second_].whole) return 0;
    const auto is_part = [&](std::size_t column) {
      if (column >= contents_.size() || column == second_) return false;
      const bool blank = columns_.names.empty() || columns_.names[column].empty();
      const Meaning meaning = blank ? Meaning{} : meaning_of(columns_.names[column]);
      return contents_[column].sexagesimal && !(meaning.role == Role::attribute && meaning.exact);
    };
    std::size_t count = 0;
    while (count < 2 && is_part(first_ + count + 1) && is_part(second_ + count + 1)) ++count;
    const std::size_t next = first_ + count + 1;
    const bool fills_gap =
        next == second_ || (next + 1 == second_ && !contents_[next].holds_numbers());
    return fills_gap ? count : 0;
  }

  std::optional<std::size_t> hemisphere_by_heading(const AngleColumns& angle) const {
    const ColumnList found = columns_where(columns_, [&](std::size_t column) {
      const AngleHeading said = heading(column);
      const ColumnContent& content = contents_[column];
      if (column == first_ || column == second_ || content.kind == Content::empty) return false;
      if (content.kind == Content::hemispheres && content.axis == angle.axis) {
        return said.axis == angle.axis || said.piece == AnglePiece::hemisphere;
      }
      // Whatever else such a column holds, it must not be passed over.
      return said.axis == angle.axis && said.piece == AnglePiece::hemisphere &&
             !angle.signed_degrees && (!content.holds_numbers() || content.largest <= 1);
    });
    if (found.empty()) return std::nullopt;
    const auto after = std::ranges::upper_bound(found, angle.parts[0]);
    const bool leading = found[0] < first_ && after != found.begin();
    return leading || after == found.end() ? after[-1] : *after;
  }

  /// A column of N and S and one of E and W, both among or just beside unsigned degrees.
  void add_hemispheres_by_place() {
    const std::size_t last = std::max(angles_[0].parts.back(), angles_[1].parts.back());
    std::array<std::optional<std::size_t>, 2> found;
    for (std::size_t i = 0; i < 2; ++i) {
      found[i] = angles_[i].hemisphere;
      for (const std::size_t column :
           columns_showing(columns_, Content::hemispheres, angles_[i].axis)) {
        if (!found[i] && column + 1 >= first_ && column <= last + 2) found[i] = column;
      }
      if (!found[i] || angles_[i].signed_degrees) return;
    }
    for (std::size_t i = 0; i < 2; ++i) angles_[i].hemisphere = found[i];
  }

  void refuse_loose_parts(const AngleColumns& angle) const {
    const std::size_t next = angle.parts.back() + 1;
    const AnglePiece piece = angle.parts.size() == 1 ? AnglePiece::minutes : AnglePiece::seconds;
    if (angle.parts.size() < 3 && contents_[angle.parts.back()].whole &&
        heading(next).piece == piece && heading(next).axis == Role::unknown) {
      refuse(next, angle, angle.parts.size() == 1 ? "minutes" : "seconds");
    }
    if (angle.hemisphere || angle.signed_degrees || contents_[angle.parts[0]].axis == angle.axis) {
      return;
    }
    const Role other = angle.axis == Role::latitude ? Role::longitude : Role::latitude;
    const bool both = !columns_showing(columns_, Content::hemispheres, other).empty();
    for (std::size_t column = 0; column < contents_.size(); ++column) {
      const ColumnContent& content = contents_[column];
      const AngleHeading said = heading(column);
      const bool letters =
          content.kind == Content::hemispheres && content.axis == angle.axis && content.negative;
      const bool unnamed = columns_.names.empty() || columns_.names[column].empty();
      const bool between = first_ < column && column < second_;
      if ((letters && (both || unnamed || between || said.piece == AnglePiece::direction)) ||
          (content.kind == Content::text && said.piece == AnglePiece::hemisphere &&
           said.axis == Role::unknown)) {
        refuse(column, angle, "hemisphere");
      }
    }
  }

  [[noreturn]] void refuse(std::size_t column, const AngleColumns& angle,
                           const std::string& piece) const {
    const std::string axis = angle.axis == Role::latitude ? "latitude" : "longitude";
    throw Error(file_ + ": column " + columns_.list({column}) + " may hold the " + piece + " of " +
                columns_.list({angle.parts[0]}) + "; if it does, head it " +
                quote(axis + "_" + piece) + ", and if not, pass " +
                columns_.option({angles_[0].parts[0], angles_[1].parts[0]}));
  }

  const Columns& columns_;
  const std::vector<ColumnContent>& contents_;
  std::array<AngleColumns, 2> angles_;
  std::size_t first_;
  std::size_t second_;
  bool named_;
  const std::string& file_;
};

}  // namespace

std::vector<Role> axes_shown_by_hemispheres(const Columns& columns, const std::string& file,
                                            const PointReadOptions& options) {
  const auto& contents = columns.contents;
  std::vector<Role> axes(contents.size());
  ColumnList named = find_columns(file, columns.names, contents.size(), options.columns);
  named.resize(std::min<std::size_t>(named.size(), 2));
  std::ranges::sort(named);
  const auto is_headed = [&](std::size_t column) {
    return angle_heading_at(columns, column).axis != Role::unknown &&
           contents[column].holds_numbers();
  };
  if (named.empty() ? columns_where(columns, is_headed).size() >= 2
                    : std::ranges::any_of(named, is_headed)) {
    return axes;
  }

  const ColumnList lettered = columns_where(columns, [&](std::size_t column) {
    return contents[column].kind == Content::angles && contents[column].axis != Role::unknown &&
           (named.empty() ? contents[column].evident : std::ranges::count(named, column) > 0);
  });
  if (lettered.size() == 2 && contents[lettered[0]].axis != contents[lettered[1]].axis) {
    // In "48 51 24.5N 2 21 3.5E" the letters stand on the seconds.
    const std::size_t before = lettered[1] - 1;
    if (before != lettered[0] && contents[before].whole && contents[before].holds_numbers() &&
        !contents[lettered[0]].whole) {
      throw Error(file + ": column " + columns.list({lettered[1]}) +
                  " may hold only the minutes or seconds of an angle; name the two columns of "
                  "degrees with `columns`, longitude first, and pass `metric=sphere`");
    }
    for (const std::size_t column : lettered) axes[column] = contents[column].axis;
    return axes;
  }

  const ColumnList north = columns_showing(columns, Content::hemispheres, Role::latitude);
  const ColumnList east = columns_showing(columns, Content::hemispheres, Role::longitude);
  if (north.size() != 1 || east.size() != 1 || names_coordinates(columns.names)) return axes;
  const auto [left, right] = std::minmax(north[0], east[0]);
  const ColumnList degrees = named.empty() ? degrees_beside(contents, left, right) : named;
  if (degrees.empty()) {
    throw Error(file + ": columns " + columns.list({left, right}) +
                " hold hemispheres, but it does not show to which degrees they belong; name "
                "those two columns with `columns`");
  }
  const auto could_be_degrees = [&](std::size_t column) {
    return contents[column].largest <= 18'000;  // NMEA packs 180°00′ so
  };
  if (degrees.size() == 2 && left + 1 >= degrees[0] && right <= degrees[1] + 3 &&
      std::ranges::all_of(degrees, could_be_degrees)) {
    axes[degrees[0]] = contents[left].axis;
    axes[degrees[1]] = contents[right].axis;
  }
  return axes;
}

std::array<AngleColumns, 2> find_angle_columns(const Columns& columns, std::size_t longitude,
                                               std::size_t latitude, bool named,
                                               const std::string& file) {
  return AngleFinder(columns, longitude, latitude, named, file).find();
}

}  // namespace geospanner::io
