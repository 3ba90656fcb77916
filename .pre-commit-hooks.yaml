- id: mybatis-check
  name: MyBatis mappers
  description: Finds the mistakes in MyBatis mappers, without a JVM. Needs Neovim 0.10 or later.
  entry: bin/mybatis-check
  language: script
  files: (\.(java|xml|properties|ya?ml|gradle|kts)|^\.mybatis\.json)$
  pass_filenames: false
