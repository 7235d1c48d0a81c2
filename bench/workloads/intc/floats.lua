-- The Mandelbrot set, and the area of a quarter circle.
local function mandelbrot(side)
  local inside = 0
  for row = 0, side - 1 do
    for column = 0, side - 1 do
      local real, imaginary = 2.0 * column / side - 1.5, 2.0 * row / side - 1.0
      local x, y, turns = 0.0, 0.0, 0
      while turns < 100 and x * x + y * y <= 4.0 do
        x, y = x * x - y * y + real, 2.0 * x * y + imaginary
        turns = turns + 1
      end
      if turns == 100 then inside = inside + 1 end
    end
  end
  return inside
end

local function quarter_circle(strips)
  local sqrt, area, width = math.sqrt, 0.0, 1.0 / strips
  for strip = 0, strips - 1 do
    local x = (strip + 0.5) * width
    area = area + sqrt(1.0 - x * x) * width
  end
  return area
end

local total = 0.0
for _ = 1, tonumber(arg[1]) do total = total + (mandelbrot(120) + quarter_circle(300000)) end
print(string.format("%.9f", total))
