-- Requests from many users. With an argument, each is a new user, counted from there.
local prepared, count, first = {}, 0, nil

local function from(id)
  local plan = ({ "free", "pro", "team" })[id % 3 + 1]
  return wrk.format(nil, nil, { ["x-user"] = "user-" .. id, ["x-email"] = id .. "@mail.example", ["x-plan"] = plan })
end

function init(args)
  first = tonumber(args[1])
  for id = 1, 4096 do prepared[id] = from(100000 + id) end
end

function request()
  count = count + 1
  return first and from(first + count) or prepared[count % 4096 + 1]
end

function done(summary)
  local e = summary.errors
  print(string.format('{"requests":%d,"seconds":%f,"errors":%d}', summary.requests, summary.duration / 1e6, e.connect + e.read + e.write + e.status + e.timeout))
end
