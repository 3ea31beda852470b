"""A module for each public function, with the job that it shares with its command. They print nothing."""
