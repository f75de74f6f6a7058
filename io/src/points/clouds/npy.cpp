// NumPy's .npy: a header that is a Python dictionary, then the bytes of one array.

#include <vector>

#include "common/binary.hpp"
#include "points/clouds/npy_header.hpp"
#include "points/clouds/records.hpp"
#include "points/in_memory.hpp"
#include "points/point_readers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

void read_structured(Input& input, const NpyArray& array, const RecordRange& wanted,
                     std::string_view what, const PointReadOptions& options, RawPoints& raw) {
  Columns columns;
  for (const NpyField& field : array.fields) {
    columns.names.push_back(field.name);
    columns.numeric.push_back(field.type.has_value());
  }
  const ColumnChoice choice = choose_columns(columns, input.name(), options, raw);
  std::vector<std::size_t> used = choice.coordinates;
  if (choice.id) used.push_back(*choice.id);
  for (const std::size_t field : used) {
    if (!array.fields[field].type) fail_npy_type(input.name(), array.fields[field]);
  }
  read_records(input, array.shape[0], array.item_size, wanted, what, [&](const char* row) {
    const auto value = [&](std::size_t index) {
      return array.fields[index].type->read(row + array.fields[index].offset);
    };
    add_record(choice, value, raw);
  });
}

void read_plain(Input& input, const NpyArray& array, const RecordRange& wanted,
                std::string_view what, RawPoints& raw) {
  if (!array.fields[0].type) fail_npy_type(input.name(), array.fields[0]);
  const Scalar type = *array.fields[0].type;
  const std::size_t rows = array.shape[0];
  const std::size_t columns = array.shape.size() == 2 ? array.shape[1] : 1;
  raw.number_columns(columns);
  raw.reserve(wanted.size(), input, columns * type.size());
  const auto append = [&](const char* bytes) { raw.coordinates.push_back(type.read(bytes)); };
  if (!array.column_major) {
    read_records(input, rows * columns, type.size(), {wanted.begin * columns, wanted.end * columns},
                 what, append);
  } else {
    for (std::size_t k = 0; k < columns; ++k)
      read_records(input, rows, type.size(), wanted, what, append);
    const std::vector<double> by_column = raw.coordinates;
    for (std::size_t i = 0; i < by_column.size(); ++i) {
      raw.coordinates[i % wanted.size() * columns + i / wanted.size()] = by_column[i];
    }
  }
}

}  // namespace

RawPoints read_npy_points(Input input, const PointReadOptions& options) {
  const NpyArray array = read_npy_header(input, most_points(options.portion));
  const std::string what = claimed(array.shape[0], "row");
  const RecordRange wanted = records_of(options.portion, array.shape[0]);
  RawPoints raw;
  raw.passed = wanted.begin;
  if (!array.structured) {
    read_plain(input, array, wanted, what, raw);
    if (wanted.size() == array.shape[0]) note_doubtful_array(raw, options);
  } else {
    read_structured(input, array, wanted, what, options, raw);
  }
  if (!input.at_end()) raw.notes.emplace_back("more data follows the first array, and is not read");
  input.finish();
  return raw;
}

}  // namespace geospanner::io
