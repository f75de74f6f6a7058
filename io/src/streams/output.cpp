#include "streams/output.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <future>
#include <utility>
#include <vector>

#include "geospanner/io/error.hpp"
#include "streams/threads.hpp"

namespace geospanner::io {

void fail_to_write(const std::string& name, int error) {
  const bool full = error == ENOSPC || error == EDQUOT || error == EFBIG;
  const char* const mend = full              ? "free some space or write elsewhere"
                           : error == EPIPE  ? "the program reading it stopped early"
                           : error == ENOENT ? "create its folder first"
                           : error == EISDIR ? "name a file inside it"
                                             : "choose another path, or check its permissions";
  throw Error((name == "-" ? "standard output" : name) +
              ": cannot write it: " + std::strerror(error) + "; " + mend);
}

Output::Output(std::string name, std::string file, const Execution& execution)
    : name_(std::move(name)), file_(std::move(file)), pulse_(pulse_of(execution, "write")) {}

Output::~Output() {
  if (descriptor_ >= 0) ::close(descriptor_);
}

void Output::write(std::string_view bytes) {
  constexpr std::size_t capacity = 1 << 16;
  if (buffer_.size() + bytes.size() > capacity) {
    write_through(buffer_);
    buffer_.clear();
  }
  if (bytes.size() > capacity) {
    write_through(bytes);
  } else {
    buffer_ += bytes;
  }
}

void Output::write_through(std::string_view bytes) {
  pulse_(done_);
  if (descriptor_ < 0) {
    descriptor_ = file_ == "-"
                      ? ::dup(STDOUT_FILENO)
                      : ::open(file_.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666);
    if (descriptor_ < 0) fail_to_write(name_, errno);
  }
  while (!bytes.empty()) {
    const ssize_t count = ::write(descriptor_, bytes.data(), bytes.size());
    if (count >= 0) {
      bytes.remove_prefix(count);
    } else if (errno != EINTR) {
      fail_to_write(name_, errno);
    }
  }
}

void Output::write_rows(std::size_t count, unsigned threads, const FormatRows& format) {
  constexpr std::size_t block_rows = 1 << 15;
  constexpr unsigned enough_threads = 8;  // to keep up with a disk

  const std::size_t blocks = (count + block_rows - 1) / block_rows;
  const std::size_t lanes =
      std::min<std::size_t>({usable_threads(threads), enough_threads, blocks});
  // Block b is formatted in lane b % lanes, while this thread writes the blocks before it.
  const auto policy =
      lanes > 1 ? std::launch::async | std::launch::deferred : std::launch::deferred;
  std::vector<std::future<std::string>> pending(lanes);
  const auto start = [&](std::size_t block, std::string text) {
    if (block >= blocks) return;
    pending[block % lanes] =
        std::async(policy, [&format, block, count, text = std::move(text)]() mutable {
          text.clear();
          format(block * block_rows, std::min(count, (block + 1) * block_rows), text);
          return std::move(text);
        });
  };
  for (std::size_t block = 0; block < lanes; ++block) start(block, {});
  std::string written;
  for (std::size_t block = 0; block < blocks; ++block) {
    std::string text = pending[block % lanes].get();
    start(block + lanes, std::move(written));
    done_ = static_cast<double>(block) / static_cast<double>(blocks);
    write(text);
    written = std::move(text);
  }
}

void Output::close() {
  if (std::exchange(closed_, true)) return;
  write_through(buffer_);
  // Network file systems report a full disk only here.
  if (::close(std::exchange(descriptor_, -1)) != 0) fail_to_write(name_, errno);
}

}  // namespace geospanner::io
