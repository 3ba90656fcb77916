-- What holds for every spec.
local busted = require("busted")

busted.assert:set_parameter("TableFormatLevel", 10)
busted.after_each(require("tests.support.cleanup").cleanUp)
