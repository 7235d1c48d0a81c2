-- Records in an array, a search tree on the heap, and records as values.
local PARTICLES <const> = 500
local KEYS <const> = 15000

local function bounce()
  local particles, sum = {}, 0
  for i = 0, PARTICLES - 1 do particles[i + 1] = { x = i, y = 2 * i, dx = i % 7 + 1, dy = i % 5 + 1 } end
  for _ = 1, 300 do
    for i = 1, PARTICLES do
      local it = particles[i]
      it.x = it.x + it.dx
      it.y = it.y + it.dy
      if it.x < 0 or it.x > 1000 then it.dx = -it.dx end
      if it.y < 0 or it.y > 1000 then it.dy = -it.dy end
    end
  end
  for i = 1, PARTICLES do sum = sum + particles[i].x + particles[i].y end
  return sum
end

local function insert(tree, key)
  if not tree then
    tree = { key = key, left = false, right = false }
  elseif key < tree.key then
    tree.left = insert(tree.left, key)
  else
    tree.right = insert(tree.right, key)
  end
  return tree
end

local function fell(tree, depth)
  if not tree then return 0 end
  return depth + fell(tree.left, depth + 1) + fell(tree.right, depth + 1)
end

local function add(a, b)
  return { x = a.x + b.x, y = a.y + b.y }
end

local total, seed = 0, 1
for round = 0, tonumber(arg[1]) - 1 do
  local tree = false
  for _ = 1, KEYS do
    seed = seed * 16807 % 2147483647
    tree = insert(tree, seed)
  end
  local place, step = { x = 0, y = 0 }, { x = 1, y = round }
  for _ = 1, 50000 do place = add(place, step) end
  total = total + bounce() + fell(tree, 0) + place.x + place.y
end
print(total)
