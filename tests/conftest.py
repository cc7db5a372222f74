import pytest


@pytest.fixture(scope="session", params=["stanli", pytest.param("cmdstan", marks=pytest.mark.cmdstan)])
def engine(request):
    return request.param
