# Fills a new database for Debian's Redmine, and serves it with the script tag on the port given.
require 'webrick' # First, since Redmine's Gemfile hides what it does not list.
require '/usr/share/redmine/config/environment'

# One thread at a time, here and for requests: one that waits for SQLite's lock blocks its holder.
ActiveJob::Base.queue_adapter = :inline
ActiveRecord::Tasks::DatabaseTasks.migrations_paths = [Rails.root.join('db/migrate').to_s]
ActiveRecord::Migrator.migrations_paths = ActiveRecord::Tasks::DatabaseTasks.migrations_paths
ActiveRecord::Base.connection.execute('pragma synchronous = off')
ActiveRecord::Tasks::DatabaseTasks.migrate
# The migrations have used the models while their tables were still changing.
ActiveRecord::Base.descendants.each(&:reset_column_information)
Redmine::DefaultData::Loader.load('en')
Setting.login_required = '1'
Setting.notified_events = []

clerk = User.new(firstname: 'Desk', lastname: 'Clerk', mail: 'clerk@example.com', language: 'en')
clerk.login = 'clerk'
clerk.password = 'only for tests'
clerk.admin = true
clerk.save!
desk = Project.create!(name: 'Help desk', identifier: 'desk')
['Printer jams', 'No network', 'New laptop', 'Lost badge'].cycle.first(10).each do |subject|
  issue = desk.issues.create!(subject: subject, tracker: Tracker.first, author: clerk)
  issue.journals.create!(user: clerk, notes: 'Received')
end

class ScriptTag < Redmine::Hook::Listener
  def view_layouts_base_html_head(_context)
    '<script src="/ctrlk.js" defer></script>'
  end
end

server = WEBrick::HTTPServer.new(BindAddress: '127.0.0.1', Port: ARGV.fetch(0), AccessLog: [])
server.mount('/', Rack::Handler::WEBrick, Rack::Lock.new(Rails.application))
server.mount('/ctrlk.js', WEBrick::HTTPServlet::DefaultFileHandler, ENV.fetch('SCRIPT'))
server.start
