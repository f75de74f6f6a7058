// geospanner generate: seeded point sets, for experiments.
#include "geospanner/generate.hpp"

#include <fmt/format.h>

#include "app/run.hpp"
#include "commands/commands.hpp"
#include "geospanner/io/error.hpp"
#include "points/point_writers.hpp"
#include "tables/row_reader.hpp"
#include "text/text.hpp"

namespace geospanner::cli {
namespace {

/// 8 GB of them. Asking for far more would bring the machine down rather than fail.
constexpr std::size_t max_generated_coordinates = 1'000'000'000;

class Generate : public Command {
 public:
  Usage usage() override {
    return {"generate",
            "Write a seeded point set",
            {"geospanner generate uniform -n 100000 -o points.csv",
             "geospanner generate sphere -n 5000 --seed 7 -o - | geospanner build - -o ball.html"},
            {
                required(choice_flag<Shape>("SHAPE", "How the points lie",
                                            {{"uniform", Shape::uniform},
                                             {"clustered", Shape::clustered},
                                             {"grid", Shape::grid},
                                             {"circle", Shape::circle},
                                             {"sphere", Shape::sphere}},
                                            shape_)),
                required(count_flag("-n,--count", "N", "How many points", count_, 0, max_vertices)),
                count_flag("--dims", "D", "The dimension (default 2, and 3 for sphere)", dims_, 1,
                           max_columns),
                count_flag("--seed", "S", "The same seed gives the same points (default 1)", seed_),
                required(text_flag(
                    "-o,--output", "FILE",
                    "A csv, tsv, txt, xyz, ply, obj or npy file; - is standard output", output_)),
                quiet_flag(run_options_),
            }};
  }

  ExitStatus run() override {
    const std::size_t dimension = dims_.value_or(shape_ == Shape::sphere ? 3 : 2);
    if (count_ * dimension > max_generated_coordinates) {
      throw Error(fmt::format("that is more than {} coordinates; lower -n or --dims",
                              with_commas(max_generated_coordinates)));
    }
    Run run(run_options_, {});
    Output& output = run.add_output(output_);
    // A trial with no points refuses a format that cannot hold them before they are made.
    Output trial(output_, "/dev/null");
    write_points(trial, PointSet(dimension, {}));

    write_points(output, generate_points(shape_, count_, dimension, seed_));
    run.summary.add_result(
        "points", fmt::format("{} (dimension {}, seed {})", with_commas(count_), dimension, seed_));
    return run.finish();
  }

 private:
  Shape shape_ = Shape::uniform;
  std::size_t count_ = 0;
  std::optional<std::size_t> dims_;
  std::uint64_t seed_ = 1;
  std::string output_;
  RunOptions run_options_;
};

}  // namespace

std::unique_ptr<Command> generate_command() {
  return std::make_unique<Generate>();
}

}  // namespace geospanner::cli
