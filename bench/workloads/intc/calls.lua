-- Recursion with small bodies.
local function fibonacci(n)
  if n < 2 then return n end
  return fibonacci(n - 1) + fibonacci(n - 2)
end

local function takeuchi(x, y, z)
  if y >= x then return z end
  return takeuchi(takeuchi(x - 1, y, z), takeuchi(y - 1, z, x), takeuchi(z - 1, x, y))
end

local total = 0
for _ = 1, tonumber(arg[1]) do total = total + fibonacci(27) + takeuchi(22, 14, 7) end
print(total)
