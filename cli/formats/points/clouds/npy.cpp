// NumPy's .npy: a header that is a Python dictionary, then the bytes of one array.
#include <algorithm>
#include <utility>

#include "formats/common/binary.hpp"
#include "formats/points/clouds/records.hpp"
#include "formats/points/point_readers.hpp"
#include "io/error.hpp"
#include "io/row_reader.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

struct Array {
  /// The fields of a structured array; none for a plain one.
  std::vector<std::string> names;
  /// One for each field, or the one type of a plain array.
  std::vector<Scalar> types;
  std::vector<std::size_t> shape;
  bool column_major = false;
};

/// Reads the little of Python's syntax that the header uses.
class HeaderParser {
 public:
  HeaderParser(std::string_view text, const std::string& file) : rest_(text), file_(file) {}

  Array parse() {
    Array array;
    read_list('{', '}', [&] {
      const std::string_view key = string();
      expect(':');
      if (key == "descr") {
        read_description(array);
      } else if (key == "shape") {
        array.shape.clear();
        read_list('(', ')', [&] { array.shape.push_back(size()); });
      } else if (key == "fortran_order") {
        array.column_major = word() == "True";
      } else {
        fail_syntax();
      }
    });
    if (array.types.empty()) fail_syntax();
    return array;
  }

 private:
  [[noreturn]] void fail_syntax() const {
    throw UserError(file_ + ": the header cannot be read at " + quote(rest_) +
                    "; save a plain array of numbers with numpy.save");
  }

  bool accept(char c) {
    rest_ = trim(rest_);
    if (!rest_.starts_with(c)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  void expect(char c) {
    if (!accept(c)) fail_syntax();
  }

  std::string_view take_until(std::string_view stops) {
    const std::string_view taken = rest_.substr(0, rest_.find_first_of(stops));
    rest_.remove_prefix(taken.size());
    return taken;
  }

  std::string_view word() { return trim(take_until(",)}")); }

  std::string_view string() {
    const char mark = trim(rest_).starts_with('"') ? '"' : '\'';
    expect(mark);
    const std::string_view text = take_until({&mark, 1});
    expect(mark);
    return text;
  }

  std::size_t size() {
    std::string_view digits = word();
    if (digits.ends_with('L')) digits.remove_suffix(1);  // Python 2's long
    const auto value = parse_integer(digits);
    if (!value || *value < 0) fail_syntax();
    return *value;
  }

  template <class Item>
  void read_list(char open, char close, const Item& item) {
    expect(open);
    while (!accept(close)) {
      item();
      if (!accept(',')) return expect(close);
    }
  }

  Scalar type() {
    const std::string_view code = string();
    const auto bytes = code.size() == 3 ? parse_integer(code.substr(2)) : std::nullopt;
    const auto scalar =
        bytes ? Scalar::of(code[1], *bytes, code[0] == '>' ? std::endian::big : std::endian::little)
              : std::nullopt;
    if (!scalar) {
      throw UserError(file_ + ": the array's type " + quote(code) +
                      " is not read; convert it with astype('float64')");
    }
    return *scalar;
  }

  void read_description(Array& array) {
    if (!array.types.empty()) fail_syntax();
    if (!trim(rest_).starts_with('[')) return array.types.push_back(type());
    read_list('[', ']', [&] {
      expect('(');
      array.names.push_back(to_utf8(string()));
      expect(',');
      array.types.push_back(type());
      expect(')');
    });
  }

  std::string_view rest_;
  const std::string& file_;
};

Array read_array_header(Input& input) {
  constexpr std::string_view what = "the header";
  constexpr std::size_t longest_header = 1 << 18;
  if (!input.peek(6).starts_with("\x93NUMPY")) {
    input.fail("this is not a NumPy array; name the file's format with --format");
  }
  const char version = input.take(8, what)[6];
  const std::size_t length = version == 1 ? load<std::uint16_t>(input.take(2, what).data())
                                          : load<std::uint32_t>(input.take(4, what).data());
  if (version < 1 || version > 3 || length > longest_header) {
    input.fail("the header is of no known version or size; save the array again with numpy.save");
  }
  Array array = HeaderParser(input.take(length, what), input.name()).parse();

  const std::size_t axes = array.shape.size();
  if (axes != 1 && (axes != 2 || !array.names.empty())) {
    throw UserError(input.name() + ": the array has " + std::to_string(axes) +
                    " axes; reshape it to one row a point, as in reshape(-1, 3)");
  }
  if (array.shape[0] > max_vertices) {
    throw UserError(input.name() + ": its header claims " + count_of(array.shape[0], "point") +
                    ", and the limit is " + with_commas(max_vertices) +
                    "; if that is true, split the array");
  }
  if (axes == 2 && (array.shape[1] == 0 || array.shape[1] > max_columns)) {
    throw UserError(input.name() + ": a row has " + count_of(array.shape[1], "number") +
                    ", but a point has 1 to " + with_commas(max_columns) +
                    "; if the points are the columns, transpose the array");
  }
  return array;
}

void read_structured(Input& input, const Array& array, std::string_view what,
                     const PointReadOptions& options, RawPoints& raw) {
  const ColumnChoice choice = choose_fields(array.names, input.name(), options, raw);
  std::vector<std::size_t> offsets = {0};
  for (const Scalar type : array.types) offsets.push_back(offsets.back() + type.size());
  for (std::size_t i = 0; i < array.shape[0]; ++i) {
    const char* const row = input.take(offsets.back(), what).data();
    add_record(
        choice, [&](std::size_t field) { return array.types[field].read(row + offsets[field]); },
        raw);
  }
}

void read_plain(Input& input, const Array& array, std::string_view what, RawPoints& raw) {
  const Scalar type = array.types[0];
  const std::size_t rows = array.shape[0];
  const std::size_t columns = array.shape.size() == 2 ? array.shape[1] : 1;
  raw.number_columns(columns);
  raw.reserve(rows, input, columns * type.size());
  for (std::size_t i = 0; i < rows * columns; ++i) {
    raw.coordinates.push_back(type.read(input.take(type.size(), what).data()));
  }
  if (array.column_major) {
    const std::vector<double> by_column = raw.coordinates;
    for (std::size_t i = 0; i < by_column.size(); ++i) {
      raw.coordinates[i % rows * columns + i / rows] = by_column[i];
    }
  }
  if (rows > 1 && rows <= 3 && columns > 3) {
    raw.notes.push_back("read as " + count_of(rows, "point") +
                        "; if the points are the columns, transpose the array");
  }
}

}  // namespace

RawPoints read_npy_points(Input input, const PointReadOptions& options) {
  const Array array = read_array_header(input);
  const std::string what = "the " + count_of(array.shape[0], "row") + " that its header claims";
  RawPoints raw;
  if (array.names.empty()) {
    read_plain(input, array, what, raw);
  } else {
    read_structured(input, array, what, options, raw);
  }
  if (!input.at_end()) raw.notes.emplace_back("more data follows the first array, and is not read");
  input.finish();
  return raw;
}

}  // namespace geospanner::cli
