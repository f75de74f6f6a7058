// What the library says about a user's data, in errors and in notes.
//
// A message names an option between backticks, as its field is called: `dims`, or `dims=2` with a
// value. A list has commas between its items, and a bool is yes or no. `read_points` and
// `read_graph` stand for those calls. A program with flags or a dialog rewords them as its own.
#pragma once

#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace geospanner::io {

struct Option {
  std::string name;
  /// Empty where the message suggests none.
  std::string value = {};

  friend bool operator==(const Option&, const Option&) = default;
};

/// Bad input, options that do not fit it, or a file that cannot be written. The message names the
/// place, the cause and the mend, as in "towns.csv, line 7: column 'z' is empty but the rest of the
/// position is there; fill it in or remove the row, or pass `dims=2` to ignore all heights".
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;

  /// Those that the message names, in its order.
  std::vector<Option> options() const;
};

/// An error's message or a note, with word(option) in place of each option and its backticks.
std::string reword(std::string_view message, const std::function<std::string(const Option&)>& word);

namespace detail {

/// Where the module that holds all use of GDAL was installed. A program that links the static
/// library may lie anywhere, so the CMake package tells it.
inline const char* linked_gis_module = nullptr;
#ifdef GEOSPANNER_GIS_MODULE
inline const bool links_gis_module = (linked_gis_module = GEOSPANNER_GIS_MODULE) != nullptr;
#endif

}  // namespace detail

}  // namespace geospanner::io
