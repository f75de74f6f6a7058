// Points as records of named numbers, which is how PLY, PCD and NumPy hold them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "points/point_columns.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {

/// Chooses among fields that are all numbers.
inline ColumnChoice choose_fields(const std::vector<std::string>& names, const std::string& file,
                                  const PointReadOptions& options, RawPoints& raw) {
  return choose_columns({names, std::vector<bool>(names.size(), true)}, file, options, raw);
}

/// For messages about a file that ends inside these.
inline std::string claimed(std::size_t count, std::string_view noun) {
  return "the " + count_of(count, noun) + " that its header claims";
}

/// Passes `count` records of one size, and calls use(bytes) for the wanted ones. If the input ends
/// first, the error says that it ends inside `what`.
template <class Use>
void read_records(Input& input, std::uint64_t count, std::size_t size, const RecordRange& wanted,
                  std::string_view what, const Use& use) {
  input.skip(wanted.begin * size, what);
  for (std::uint64_t i = wanted.begin; i < wanted.end; ++i) use(input.take(size, what).data());
  input.skip((count - wanted.end) * size, what);
}

/// Appends the point whose field i is value(i).
template <class Value>
void add_record(const ColumnChoice& choice, const Value& value, RawPoints& raw) {
  for (const std::size_t field : choice.coordinates) raw.coordinates.push_back(value(field));
  if (!choice.id) return;
  const double id = value(*choice.id);
  append_number(raw.ids.emplace_back(), id);
}

}  // namespace geospanner::io
