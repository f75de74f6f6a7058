// The processes of one run, and the one place that speaks MPI.
#pragma once

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

namespace geospanner::cli {

/// Thrown on the other ranks when one has failed. That one tells the user.
struct OtherRankFailed {};

/// Every operation is collective, and starts with a vote on whether all ranks are well. A rank that
/// fails, wherever that is, goes to fail(), which is its ballot in the next vote. So no rank ever
/// waits for one that has given up, and all of them unwind.
class Ranks {
 public:
  /// MPI counts the bytes of a message in an int.
  static constexpr std::size_t most_bytes = 2'000'000'000;

  Ranks(int& argc, char**& argv);
  /// Does not start MPI, and serves only to describe the commands.
  Ranks() = default;
  Ranks(const Ranks&) = delete;
  Ranks& operator=(const Ranks&) = delete;
  ~Ranks();

  std::size_t count() const { return count_; }
  std::size_t index() const { return index_; }
  bool is_root() const { return index_ == 0; }
  /// Whether MPI lets other threads run beside the one that calls it.
  bool allows_threads() const { return allows_threads_; }

  /// Where a rank's part starts, if `total` things are shared out evenly.
  std::uint64_t start_of_share(std::size_t rank, std::uint64_t total) const {
    return total / count_ * rank + total % count_ * rank / count_;
  }

  /// Throws OtherRankFailed unless all ranks are well.
  void vote() const;
  /// True on the first of the ranks that have failed.
  bool fail() const { return first_failure(index_) == index_; }

  /// The value of each rank.
  template <class T>
  std::vector<T> all_gather(const T& value) {
    std::vector<T> values(count_, value);
    complete(std::as_writable_bytes(std::span(values)), sizeof(T), std::vector<int>(count_, 1));
    return values;
  }

  template <class T>
  T sum(const T& value) {
    const std::vector<T> values = all_gather(value);
    return std::accumulate(values.begin(), values.end(), T{0});
  }

  /// `records` has counts[r] records of `size` bytes for each rank r in turn. Fills in the others'.
  void complete(std::span<std::byte> records, std::size_t size, const std::vector<int>& counts);

  /// Replaces each number by its sum over the ranks.
  void add_up(std::span<std::uint32_t> numbers);
  void add_up(std::span<std::uint64_t> numbers);
  /// The same for the least.
  void take_least(std::span<double> numbers);

  /// Sends parcels[r] to rank r, and returns what all ranks sent here, rank after rank.
  template <class T>
  std::vector<T> deliver(const std::vector<std::span<const T>>& parcels) {
    std::vector<std::span<const std::byte>> sent;
    sent.reserve(parcels.size());
    for (const std::span<const T> parcel : parcels) sent.push_back(std::as_bytes(parcel));
    const std::vector<std::uint64_t> sizes = announce(sent);
    std::vector<T> received(std::reduce(sizes.begin(), sizes.end()) / sizeof(T));
    transfer(sent, std::as_writable_bytes(std::span(received)), sizes);
    return received;
  }

  /// All ranks' parcels on the root, and nothing elsewhere.
  template <class T>
  std::vector<T> gather(std::span<const T> parcel) {
    std::vector<std::span<const T>> parcels(count_);
    parcels[0] = parcel;
    return deliver(parcels);
  }

  /// The payload that this rank has sent to others.
  std::uint64_t bytes_sent() const { return bytes_sent_; }

  /// A parcel of more bytes goes in several messages. It is the same on all ranks.
  std::size_t longest_message = most_bytes;

 private:
  std::size_t first_failure(std::size_t ballot) const;
  std::vector<std::uint64_t> announce(const std::vector<std::span<const std::byte>>& sent) const;
  void transfer(const std::vector<std::span<const std::byte>>& sent, std::span<std::byte> received,
                const std::vector<std::uint64_t>& sizes);
  void count_reduction(std::size_t bytes);

  std::size_t count_ = 1;
  std::size_t index_ = 0;
  bool is_started_ = false;
  bool allows_threads_ = true;
  std::uint64_t bytes_sent_ = 0;
};

}  // namespace geospanner::cli
