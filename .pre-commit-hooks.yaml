- id: mybatis-check
  name: MyBatis mappers
  description: Finds the mistakes in MyBatis mappers, without a JVM. Needs Neovim 0.10 or later.
  entry: scripts/pre-commit-hook
  language: script
  # pre-commit matches no deleted file, and deleting a mapper breaks its interface.
  always_run: true
  pass_filenames: false
