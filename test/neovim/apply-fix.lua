-- Attaches Loopless to the current buffer, prints what it says, applies its first action and saves.

local GIVE_UP_AFTER_MS = 30000

local function wait_for(what, condition)
  assert(vim.wait(GIVE_UP_AFTER_MS, condition, 20), "gave up waiting for " .. what)
end

local function run()
  local client = vim.lsp.start_client({
    name = "loopless",
    cmd = { vim.env.NODE, vim.env.LOOPLESS, "lsp", "--stdio" },
    root_dir = vim.fn.getcwd(),
  })
  vim.lsp.buf_attach_client(0, client)
  wait_for("a diagnostic", function() return #vim.diagnostic.get(0) > 0 end)

  local found = vim.diagnostic.get(0)[1]
  vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col })
  local seen = { source = found.source, message = found.message, line = found.lnum + 1 }
  vim.ui.select = function(actions, options, choose)
    seen.actions = vim.tbl_map(options.format_item, actions)
    choose(actions[1], 1)
  end
  vim.lsp.buf.code_action()
  wait_for("the diagnostic to go", function() return #vim.diagnostic.get(0) == 0 end)

  vim.cmd("silent write")
  io.stdout:write(vim.fn.json_encode(seen))
end

local succeeded, failure = pcall(run)
if not succeeded then io.stderr:write(tostring(failure), "\n") end
vim.cmd(succeeded and "quitall!" or "cquit 1")
