#include "points/clouds/npy_header.hpp"

#include <algorithm>
#include <utility>

#include "geospanner/io/error.hpp"
#include "text/fields.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/utf8.hpp"

namespace geospanner::io {
namespace {

/// Reads the little of Python's syntax that the header uses.
class NpyHeaderParser {
 public:
  NpyHeaderParser(std::string_view text, const std::string& file) : rest_(text), file_(file) {}

  NpyArray parse() {
    NpyArray array;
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
    if (array.fields.empty()) fail_syntax();
    return array;
  }

 private:
  [[noreturn]] void fail_syntax() const {
    throw Error(file_ + ": the header cannot be read at " + quote(rest_) +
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

  /// A type code is a byte order, a kind and a size; that of a date ends in its unit.
  void add_field(NpyArray& array, std::string name, std::string_view code) const {
    NpyField field{std::move(name), to_utf8(code), {}, array.item_size};
    code = code.substr(0, code.find('['));
    const auto count = code.size() > 2 ? parse_integer(code.substr(2)) : std::nullopt;
    if (!count || *count < 0 || *count > longest_item) fail_npy_type(file_, field);
    field.type =
        Scalar::of(code[1], *count, code[0] == '>' ? std::endian::big : std::endian::little);
    array.item_size += *count * (code[1] == 'U' ? 4 : 1);
    if (array.item_size > std::size_t{longest_item} || array.fields.size() == max_columns)
      fail_width();
    // Alignment, and a view of some of the fields, leave padding without a name.
    if (code[1] != 'V' || !field.name.empty()) array.fields.push_back(std::move(field));
  }

  [[noreturn]] void fail_width() const {
    throw Error(file_ + ": a record is too large; save only the coordinates");
  }

  /// A field is (name, type) or (name, type, shape), and its type may be a list of fields again.
  void read_fields(NpyArray& array, const std::string& prefix, int depth) {
    if (depth > 8) fail_syntax();
    read_list('[', ']', [&] {
      expect('(');
      const bool titled = accept('(');
      if (titled) {
        string();
        expect(',');
      }
      std::string name = to_utf8(string());
      if (!name.empty()) name.insert(0, prefix);
      if (titled) expect(')');
      expect(',');
      if (trim(rest_).starts_with('[')) {
        read_fields(array, name + ".", depth + 1);
      } else {
        read_numbers(array, name);
      }
      expect(')');
    });
  }

  /// The numbers of a field with a shape are name[0], name[1] and so on.
  void read_numbers(NpyArray& array, const std::string& name) {
    const std::string_view code = string();
    if (!accept(',')) return add_field(array, name, code);
    std::size_t count = 1;
    read_list('(', ')',
              [&] { count = std::min(count * std::min(size(), max_columns), max_columns); });
    if (count == max_columns || name.size() > longest_name) fail_width();
    for (std::size_t i = 0; i < count; ++i) {
      add_field(array, name + "[" + std::to_string(i) + "]", code);
    }
  }

  void read_description(NpyArray& array) {
    if (!array.fields.empty()) fail_syntax();
    array.structured = trim(rest_).starts_with('[');
    if (array.structured) return read_fields(array, "", 0);
    add_field(array, "", string());
  }

  static constexpr std::int64_t longest_item = 1 << 24;
  static constexpr std::size_t longest_name = 1 << 10;

  std::string_view rest_;
  const std::string& file_;
};

}  // namespace

void fail_npy_type(const std::string& file, const NpyField& field) {
  throw Error(file + ": the " + (field.name.empty() ? "array's " : "") + "type " +
              quote(field.code) + (field.name.empty() ? "" : " of " + quote(field.name)) +
              " is not read; convert it with astype('float64')");
}

NpyArray read_npy_header(Input& input, std::uint64_t most_rows) {
  constexpr std::string_view what = "the header";
  constexpr std::size_t longest_header = 1 << 18;
  if (!input.peek(6).starts_with("\x93NUMPY")) {
    input.fail("this is not a NumPy array; name the file's format with `format`");
  }
  const char version = input.take(8, what)[6];
  const std::size_t length = version == 1 ? load<std::uint16_t>(input.take(2, what).data())
                                          : load<std::uint32_t>(input.take(4, what).data());
  if (version < 1 || version > 3 || length > longest_header) {
    input.fail("the header is of no known version or size; save the array again with numpy.save");
  }
  NpyArray array = NpyHeaderParser(input.take(length, what), input.name()).parse();

  const std::size_t axes = array.shape.size();
  if (axes != 1 && (axes != 2 || array.structured)) {
    throw Error(input.name() + ": the array has " + std::to_string(axes) +
                " axes; reshape it to one row a point, as in reshape(-1, 3)");
  }
  if (array.shape[0] > most_rows) {
    throw Error(input.name() + ": its header claims " + count_of(array.shape[0], "point") +
                ", and the limit is " + with_commas(most_rows) +
                "; if that is true, split the array");
  }
  if (axes == 2 && (array.shape[1] == 0 || array.shape[1] > max_columns)) {
    throw Error(input.name() + ": a row has " + count_of(array.shape[1], "number") +
                ", but a point has 1 to " + with_commas(max_columns) +
                "; if the points are the columns, transpose the array");
  }
  return array;
}

}  // namespace geospanner::io
