local M = {}

--- Changes settings in the running servers, and in those that start later.
---@param settings table merged into the present ones
function M.configure(settings)
  vim.validate('settings', settings, 'table')
  local change = { strictlens = settings }
  vim.lsp.config('strictlens', { settings = change })
  for _, client in ipairs(require('strictlens.server').clients()) do
    client.settings = vim.tbl_deep_extend('force', client.settings, change)
    client:notify('workspace/didChangeConfiguration', { settings = client.settings })
  end
end

return M
