#!/usr/bin/env lua
--[==[ A queue, in most of Lua's syntax. ]] is no end here. ]==]
local Queue <const> = { limit = 0x10, ["name"] = 'queue\u{20AC}'; 1e3, }
Queue.__index = Queue

function Queue.new(...)
  return setmetatable({ first = 1, last = select("#", ...), ... }, Queue)
end

function Queue:pop()
  if self.first > self.last then
    return nil, [[
empty]]
  elseif self.first % 2 ~= 0 and not self.quiet then
    io.write "odd "
  else
    self.quiet = -2 ^ 2 // 3 | 1 << 2 == ~0
  end
  self.first = self.first + 1
  return self[self.first - 1]
end

local function drain(queue)
  for round = 1, Queue.limit, 2 do
    repeat
      local item = queue:pop()
      if item == 2 then goto next end
    until not item
    ::next::
  end
  while true do break end
  for key, value in pairs { queue } do print(key .. ": " .. tostring(value)) end
end

drain(Queue.new(1, 2, 3));
(print)("done")
