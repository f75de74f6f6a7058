#include "common/column_names.hpp"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

constexpr std::pair<Role, std::string_view> role_words[] = {
    {Role::x, "x xcoord xcoordinate xpos posx coordx"},
    {Role::y, "y ycoord ycoordinate ypos posy coordy"},
    {Role::z, "z zcoord zcoordinate zpos posz coordz"},
    {Role::easting, "easting eastings east e rechtswert"},
    {Role::northing, "northing northings north n hochwert"},
    {Role::longitude,
     "longitude lon long lng longitud longitudine längengrad laengengrad intptlong долгота Долгота "
     "经度 経度"},
    {Role::latitude,
     "latitude lat latitud latitudine breitengrad intptlat широта Широта 纬度 緯度"},
    {Role::elevation, "elevation elev ele altitude alt"},
    {Role::height, "height h depth"},
    {Role::geometry, "wkt geometry geom"},
};

constexpr std::string_view filler_words =
    "coord coords coordinate point pt pos position geo gps utm wgs m ft km mm cm metres meters "
    "feet deg degrees dd dec decimal the in metre meter foot us survey ftus usft msl asl amsl dms";

constexpr std::string_view attribute_words =
    "id fid gid oid uid objectid pointid nodeid index idx no nr num number key code zip fips row "
    "serial seq sequence rank unnamed name label class classification category cluster group type "
    "weight population pop value count demand intensity time date year timestamp";

constexpr std::pair<AnglePiece, std::string_view> piece_words[] = {
    {AnglePiece::maximum, "max maximum"},
    {AnglePiece::hemisphere, "hem hemi hemis hemisphere ns ew we nors eorw sign"},
    {AnglePiece::direction, "dir direction ref"},
    {AnglePiece::seconds, "s ss sec secs second seconds"},
    {AnglePiece::minutes, "m mm min mins minute minutes"},
    {AnglePiece::degrees, "d deg degs degree degrees"},
};

AnglePiece piece_of(std::string_view word) {
  for (const auto& [piece, words] : piece_words) {
    if (is_one_of(word, words)) return piece;
  }
  return AnglePiece::none;
}

/// "LATDEG", "longm" and "decimallatitude" are two words each.
void split_angle_words(std::vector<std::string>& words) {
  for (std::size_t i = 0; i < words.size(); ++i) {
    for (const std::string_view axis : {"latitude", "longitude", "lat", "long", "lon"}) {
      const std::size_t at = words[i].find(axis);
      if (at == std::string::npos || words[i] == axis) continue;
      const std::size_t cut = at > 0 ? at : axis.size();
      std::string rest = words[i].substr(cut);
      if (!axis.ends_with("itude") && (at > 0 || piece_of(rest) == AnglePiece::none)) continue;
      words[i].resize(cut);
      words.insert(words.begin() + static_cast<std::ptrdiff_t>(i) + 1, std::move(rest));
      break;
    }
  }
}

/// In lower case, and split at punctuation, digits and camelCase.
std::vector<std::string> all_words_of(std::string_view text) {
  constexpr std::size_t longest_heading = 100;
  std::string heading(text.substr(0, longest_heading));
  for (const std::string_view mark : {"°", "（", "）"}) {
    for (std::size_t at = 0; (at = heading.find(mark, at)) != std::string::npos;) {
      heading.replace(at, mark.size(), 1, ' ');
    }
  }
  enum Kind { other, digit, small, capital };
  std::vector<std::string> words;
  Kind previous = other;
  for (const char c : heading) {
    const Kind kind = is_digit(c)                          ? digit
                      : is_capital(c)                      ? capital
                      : is_small_letter(c) || !is_ascii(c) ? small
                                                           : other;
    if (kind != other) {
      if (kind != previous && !(previous == capital && kind == small)) words.emplace_back();
      words.back() += c;
    }
    previous = kind;
  }
  for (std::string& word : words) word = lower(word);
  split_angle_words(words);
  return words;
}

/// The same without a unit in brackets.
std::vector<std::string> words_of(std::string_view heading) {
  return all_words_of(
      heading.substr(0, std::min(heading.find_first_of("([", 1), heading.find("（", 1))));
}

Role role_of(std::string_view word) {
  for (const auto& [role, words] : role_words) {
    if (is_one_of(word, words)) return role;
  }
  return Role::unknown;
}

}  // namespace

Meaning meaning_of(std::string_view heading) {
  const std::vector<std::string> words = words_of(heading);
  Meaning meaning{Role::unknown, true};
  bool attribute = trim(heading).empty() || heading == "#";
  for (const std::string& word : words) {
    const Role role = role_of(word);
    // "n" and "e" mean a direction only on their own: "n_points" and "lat_n" are something else.
    const bool stray_letter = words.size() > 1 && is_one_of(word, "e n h");
    if (role != Role::unknown && !stray_letter &&
        (meaning.role == Role::unknown || meaning.role == Role::geometry)) {
      meaning.role = role;
    } else if (!is_one_of(word, filler_words) && word != "84") {
      meaning.exact = false;
      attribute = attribute || is_one_of(word, attribute_words);
    }
  }
  const bool names_a_point =
      words.size() == 1 && is_one_of(words[0], "point pt node vertex city station");
  // As in "GEOID" and "stationid", but not in "centroid_x".
  const bool ends_in_id = words.size() == 1 && words[0].ends_with("id");
  if (attribute || names_a_point || ends_in_id) {
    return {Role::attribute, words.size() == 1 && (attribute || names_a_point)};
  }
  return meaning.role == Role::unknown ? Meaning{} : meaning;
}

bool is_placeholder(std::string_view heading) {
  return std::ranges::all_of(words_of(heading), [](const std::string& word) {
    return word.size() <= 2 || is_digit(word[0]) ||
           is_one_of(word,
                     "col column dim dimension axis coord var field feature attr comp component "
                     "pca mds umap tsne");
  });
}

std::optional<LengthUnit> unit_of_heading(std::string_view heading) {
  const std::vector<std::string> words = all_words_of(heading);
  // The longest name first: "US survey feet" holds "feet".
  for (std::size_t count = 3; count > 0; --count) {
    for (std::size_t first = 1; first + count <= words.size(); ++first) {
      std::string name;
      for (std::size_t i = first; i < first + count; ++i) name += words[i];
      const bool preposition = name == "in" && heading.find("(in)") == std::string_view::npos;
      if (auto unit = length_unit_named(name); unit && !preposition) return unit;
    }
  }
  return std::nullopt;
}

AngleHeading angle_heading_of(std::string_view heading) {
  std::vector<std::string> words = all_words_of(heading);
  AngleHeading found;
  const auto has = [&](std::string_view any) {
    return std::ranges::any_of(words,
                               [&](const std::string& word) { return is_one_of(word, any); });
  };
  for (const std::string& word : words) {
    const Role role = role_of(word);
    if (role == Role::latitude || role == Role::longitude) found.axis = role;
    if (piece_of(word) > found.piece) found.piece = piece_of(word);
  }
  const bool north_south = has("ns nors") || (has("n north") && has("s south"));
  const bool east_west = has("ew we eorw") || (has("e east") && has("w west"));
  if (north_south || east_west) {
    if (found.axis == Role::unknown) found.axis = north_south ? Role::latitude : Role::longitude;
    found.piece = AnglePiece::hemisphere;
    return found;
  }
  if (found.axis == Role::unknown) {
    if (has("sign") || (words.size() > 2 && found.piece != AnglePiece::hemisphere)) return {};
    return found;
  }
  if (found.piece == AnglePiece::direction && !has("ref")) found.piece = AnglePiece::hemisphere;
  // "Lat (deg min sec)" and "lat (DD MM SS)" name a form, and no piece.
  if (has("d dd deg degrees") && has("m mm min minutes")) found.piece = AnglePiece::none;
  // A bare letter may mean anything, as the S in "lat_s" does.
  const bool as_unit = heading.find_first_of("([") != std::string_view::npos ||
                       heading.find("°") != std::string_view::npos || has("deg degrees");
  found.reversed = as_unit && has(found.axis == Role::latitude ? "s south" : "w west");
  return found;
}

std::optional<PairOrder> pair_order_of(std::string_view heading) {
  const std::string text = lower(heading);
  const std::size_t latitude = text.find("lat");
  const std::size_t longitude = std::min(text.find("lon"), text.find("lng"));
  if (latitude != std::string::npos && longitude != std::string::npos) {
    return latitude < longitude ? PairOrder::lat_lon : PairOrder::lon_lat;
  }
  const std::vector<std::string> words = all_words_of(heading);
  for (std::size_t i = 0; i < words.size(); ++i) {
    const bool x_then_y = words[i] == "x" && i + 1 < words.size() && words[i + 1] == "y";
    if (x_then_y || is_one_of(words[i], "xy xyz")) return PairOrder::x_y;
  }
  return std::nullopt;
}

bool names_a_place(std::string_view heading) {
  return std::ranges::any_of(all_words_of(heading), [](const std::string& word) {
    return (word.starts_with("geo") && !word.starts_with("geom")) || word.starts_with("coord") ||
           word.starts_with("koord") || is_one_of(word, "location loc gps wgs standort");
  });
}

std::optional<std::size_t> axis_number(std::string_view heading) {
  const std::vector<std::string> words = words_of(heading);
  if (words.size() != 2 || !is_one_of(words[0], "x dim axis coord")) return std::nullopt;
  return parse_integer(words[1]);
}

std::optional<std::size_t> edge_end_of(std::string_view heading) {
  constexpr std::string_view ends[] = {
      "u i a source src from start tail origin first fromnodeid",
      "v j b target tgt dst dest destination to end head second tonodeid"};
  std::vector<std::string> words = words_of(heading);
  if (words.size() == 2 && is_one_of(words[0], "node vertex point id index v n p") &&
      is_one_of(words[1], "1 2")) {
    return words[1] == "2";
  }
  std::erase_if(words, [](const std::string& word) {
    return is_one_of(word, "node vertex point id index idx");
  });
  for (std::size_t end = 0; end < 2; ++end) {
    if (words.size() == 1 && is_one_of(words[0], ends[end])) return end;
  }
  return std::nullopt;
}

}  // namespace geospanner::io
