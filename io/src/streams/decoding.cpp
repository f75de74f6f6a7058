#include "streams/decoding.hpp"

#include <iconv.h>

#include <utility>

#include "geospanner/io/error.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

using namespace std::string_view_literals;

class IconvSource : public ByteSource {
 public:
  IconvSource(ByteStream encoded, const std::string& encoding)
      : encoded_(std::move(encoded)),
        encoding_(encoding),
        converter_(iconv_open("UTF-8", encoding.c_str())) {
    if (reinterpret_cast<std::intptr_t>(converter_) == -1) {
      throw Error("`encoding` " + quote(encoding) +
                  " is not known; `iconv -l` lists the names, such as windows-1251");
    }
  }
  IconvSource(const IconvSource&) = delete;
  IconvSource& operator=(const IconvSource&) = delete;
  ~IconvSource() override { iconv_close(converter_); }

  std::size_t read(char* to, std::size_t room) override {
    constexpr std::size_t longest_character = 16;
    std::size_t room_left = room;
    while (room_left == room && !encoded_.at_end()) {
      const std::string_view bytes = encoded_.peek(longest_character);
      char* from = const_cast<char*>(bytes.data());
      std::size_t left = bytes.size();
      iconv(converter_, &from, &left, &to, &room_left);
      if (left == bytes.size() && room_left == room) {
        encoded_.fail("the text is not valid " + encoding_ +
                      "; save it again as UTF-8, or name its encoding with `encoding`");
      }
      encoded_.advance(bytes.size() - left);
    }
    // Some converters hold a last letter back, in case an accent follows.
    if (room_left == room) iconv(converter_, nullptr, nullptr, &to, &room_left);
    return room - room_left;
  }
  std::optional<std::uint64_t> stored_offset() const override { return encoded_.stored_offset(); }

 private:
  ByteStream encoded_;
  std::string encoding_;
  iconv_t converter_;
};

/// Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character.
std::string wide_encoding(std::string_view start) {
  if (start.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (start.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (start.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (start.starts_with("\xFE\xFF")) return "UTF-16BE";
  std::size_t zeros[2] = {};
  for (std::size_t i = 0; i < start.size(); ++i) zeros[i % 2] += start[i] == '\0';
  if (zeros[0] == 0 && zeros[1] > start.size() / 4) return "UTF-16LE";
  if (zeros[1] == 0 && zeros[0] > start.size() / 4) return "UTF-16BE";
  return "";
}

}  // namespace

ByteStream decoded(ByteStream input, const std::string& encoding) {
  constexpr std::size_t window = 64;
  const std::string_view start = input.peek_at_most(window);
  std::string from = wide_encoding(start);
  if (from.empty() && !start.starts_with(byte_order_mark)) from = encoding;
  if (from.empty()) return input;
  std::string name = input.name();
  return {std::move(name), std::make_unique<IconvSource>(std::move(input), from)};
}

}  // namespace geospanner::io
