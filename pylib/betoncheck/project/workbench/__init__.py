"""What follows a verdict, for every calculator: comparing editions, studies and making it pass."""
